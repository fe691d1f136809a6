<?xml version="1.0" encoding="UTF-8"?>
<!-- This one is for `npm start`. `npm run manifest` makes the one for a published site. -->
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>453f56c2-eb02-4b00-b02a-f0e075dcda34</Id>
  <Version>1.1.0.0</Version>
  <ProviderName>Fieldweek</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Fieldweek"/>
  <Description DefaultValue="Plans field-sales tours for the highest contribution margin, and proves how close to the best they are.">
    <Override Locale="de-DE" Value="Plant Außendiensttouren mit dem höchsten Deckungsbeitrag und beweist, wie nah sie am Optimum liegen."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/support.html">
    <Override Locale="de-DE" Value="https://localhost:3000/support.de.html"/>
  </SupportUrl>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.12"/>
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/index.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <!-- One page serves the pane, the ribbon and the formulas. -->
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <!-- No namespace, so that the formula is =TRAVELTIME(). An empty one stops desktop Excel from loading the add-in. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Fieldweek.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Fieldweek.Optimize">
                  <Label resid="Optimize.Label"/>
                  <Supertip>
                    <Title resid="Optimize.Label"/>
                    <Description resid="Optimize.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>optimizeWeek</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Fieldweek.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Pane.16"/>
                    <bt:Image size="32" resid="Pane.32"/>
                    <bt:Image size="80" resid="Pane.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="Pane.16" DefaultValue="https://localhost:3000/assets/pane-16.png"/>
        <bt:Image id="Pane.32" DefaultValue="https://localhost:3000/assets/pane-32.png"/>
        <bt:Image id="Pane.80" DefaultValue="https://localhost:3000/assets/pane-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/index.html"/>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help.html">
          <bt:Override Locale="de-DE" Value="https://localhost:3000/help.de.html"/>
        </bt:Url>
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/fieldweek.js"/>
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="de-DE" Value="https://localhost:3000/functions.de.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="Fieldweek"/>
        <bt:String id="Optimize.Label" DefaultValue="Optimize week">
          <bt:Override Locale="de-DE" Value="Woche optimieren"/>
        </bt:String>
        <bt:String id="Pane.Label" DefaultValue="Show pane">
          <bt:Override Locale="de-DE" Value="Bereich anzeigen"/>
        </bt:String>
        <bt:String id="GetStarted.Title" DefaultValue="Fieldweek is ready">
          <bt:Override Locale="de-DE" Value="Fieldweek ist bereit"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Optimize.Tip" DefaultValue="Plan which rep visits which customers on which day. The results go to sheets of their own.">
          <bt:Override Locale="de-DE" Value="Plant, welcher ADM an welchem Tag welche Kunden besucht. Die Ergebnisse stehen auf eigenen Blättern."/>
        </bt:String>
        <bt:String id="Pane.Tip" DefaultValue="See the data, the plan and the map without starting a run.">
          <bt:Override Locale="de-DE" Value="Zeigt Daten, Plan und Karte, ohne neu zu rechnen."/>
        </bt:String>
        <bt:String id="GetStarted.Description" DefaultValue="On the Home tab, choose Optimize week. In an empty workbook, it offers a template and examples.">
          <bt:Override Locale="de-DE" Value="Wählen Sie auf der Registerkarte Start „Woche optimieren“. In einer leeren Arbeitsmappe gibt es eine Vorlage und Beispiele."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
