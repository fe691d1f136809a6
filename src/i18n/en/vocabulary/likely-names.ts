// Names that count only where the cells bear them out. They include the fields of Salesforce, Dynamics 365, HubSpot and
// SAP that their words alone do not give away.
import type { Names } from "../../vocabulary";

export const LIKELY_NAMES: Names = {
  location: {
    coordinates: "Geolocation|Geo point|Geometry|Geom|WKT|Position|Coords|Location|Latitude longitude",
    street: "STRAS|Addr|Address line|Address composite",
    houseNumber: "Street number|Street no|HOUSE_NUM1",
    postcode: "PSTLZ|POST_CODE1|Postal",
    town: "ORT01|CITY1|Locality|Municipality|Suburb",
    state: "REGIO",
    country: "LAND1|Country key",
  },
  customers: {
    id: "KUNNR|Record ID|Business partner|Card code|Num|Nbr|Code|Ref",
    name: "Business partner name|Business partner full name|Card name|Organization|Organisation|Store|Shop|Outlet|Branch|Dealer|Pharmacy|Title",
    duration: "Call duration|Call length|Time on site|Stop time|Dwell time",
    openingHours: "Hours|Working hours|Hours of operation|Timings|Schedule",
    opens: "Open|Opening",
    closes: "Close|Closing",
    visitDays: "Open days|Opening days|Call days|Call day",
    closedOn: "Closed|Closing day|Closing days|Rest day|Day off",
    currentRep: "Owner|Salesperson|Salesman|Sales person|Sales employee|Representative|Assigned to|Agent",
    lastVisit: "Last call|Last seen",
    visitEvery: "Frequency|Freq|Cadence|Cycle|Rhythm|Visits per year|Visits per month|Calls per year",
    dueOn: "Next call due",
  },
  reps: {
    name: "Full name|User|Owner",
    workingHours: "Hours|Schedule|Availability",
    daysOff: "Vacation|Holidays|PTO",
  },
};
