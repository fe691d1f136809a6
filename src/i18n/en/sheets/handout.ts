// Agendas and calendars.

export const handout = {
  agenda: "Agenda",
  header: { start: "Start", end: "End", customer: "Customer", address: "Address", drive: "Drive", notes: "Notes" },
  noTours: "No tours are planned.",
  leaveAt: (time: string) => `Leave at ${time}`,
  homeAt: (time: string) => `home at ${time}`,
  nightAway: "night away",
  night: (customer: string) => `Night away near ${customer}`,
  driveHome: "Drive home",
  break: "Break",
  breakOnTheWay: "Break on the way",
  route: "Open route",
  routePart: (part: number, parts: number) => `Open route, part ${part} of ${parts}`,
  confirmed: "Confirmed",
  appointment: "Appointment",
  wait: (length: string) => `${length} to wait`,
  startBy: (time: string) => `Start by ${time}`,
  customerId: (id: string) => `Customer ${id}`,
  driveFrom: (length: string, leave: string) => `Drive: ${length}, leaving at ${leave}`,
  cancelled: "No longer planned",
};
