import type * as en from "../en/roads";

export const roads: typeof en.roads = {
  usersSheet: (name) =>
    `Das Blatt „${name}“ ist Ihres, und Fieldweek überschreibt es nicht. Um stattdessen Fahrzeiten abzurufen, verschieben Sie es in eine andere Mappe oder benennen Sie es um.`,
  noCoordinates: "Für Fahrzeiten braucht es Breiten- und Längengrade. Suchen Sie zuerst die Koordinaten.",
  sends: (count, host, kind) =>
    `Die Koordinaten von ${count} Orten, darunter die Standorte Ihrer ADM, werden an ${host} (${kind}) gesendet. Namen, Nummern, Anschriften und Beträge werden nicht gesendet.`,
  onlyNear: (neighbours, bases) =>
    `Bei so vielen Orten werden nur die Zeiten zu den jeweils ${neighbours} nächsten Nachbarn und ${bases} nächsten Standorten sowie für den jetzigen Plan abgerufen. Die übrigen werden aus der Luftlinie geschätzt.`,
  mayBeTooFar: "Fahrten, die länger sind, als der Dienst erlaubt, werden aus der Luftlinie geschätzt.",
  replaces: "Die Fahrzeiten der Arbeitsmappe werden samt Korrekturen verworfen, auch wenn Sie vorzeitig anhalten.",
  progress: (done, total) => `${done} von ${total} Fahrzeiten`,
  upToDate: "Die Arbeitsmappe hat alle nötigen Fahrzeiten. Es wurde nichts gesendet.",
  fetched: (count, sheet) => `Abgerufene Fahrzeiten: ${count}. Sie stehen im Blatt „${sheet}“.`,
  tooFar: (km) =>
    `Der Dienst begrenzt die Entfernung, daher fehlt die Fahrzeit zwischen Orten mit mehr als ${km} km Abstand.`,
  unsearched: (count) =>
    `Lange Fahrten, bei denen der Dienst die Suche aufgab: ${count}. Sie haben keine Fahrzeit, gelten aber als befahrbar.`,
  estimated: (speed) =>
    `Paare ohne Fahrzeit werden mit ${speed} km/h entlang der Luftlinie geschätzt. Dieses Tempo können Sie oben im Blatt ändern.`,
  calibrated: "Paare ohne Straßenfahrzeit werden geschätzt, und die Schätzung folgt diesen Zeiten.",
  sendsSample: (count, host, kind) =>
    `Die Koordinaten von ${count} Orten, unter denen Standorte Ihrer ADM sein können, gehen an ${host} (${kind}). Namen, Nummern, Adressen und Zahlen werden nicht gesendet.`,
  sampleNeedsEstimate:
    "Eine Stichprobe dient der realistischen Schätzung. Setzen Sie zuerst „Realistische Fahrzeiten“ auf Ja.",
  formulas:
    "TRAVELTIME, TOURVALUE und TOURCHECK nutzen diese Zeiten nur, wenn Sie ihnen das ganze Blatt als weitere Tabelle übergeben.",
  noPosition: "Ohne Koordinaten gibt es keine Fahrzeiten.",
  offRoad: (km) =>
    `${km ? `Die nächste Straße auf der Karte des Dienstes ist ${km} km entfernt` : "Der Dienst kennt dort keine Straße"}, daher gibt es keine Fahrzeiten. Korrigieren Sie die Koordinaten und rufen Sie die Fahrzeiten erneut ab.`,
  snapped: (km) => `Die Zeiten gelten für eine Straße in ${km} km Entfernung. Prüfen Sie die Koordinaten.`,
  cutOff:
    "Zu den meisten anderen Orten führt keine Straße. Prüfen Sie, ob der Ort auf einer Insel oder auf Privatgelände liegt.",
};
