// Valid lexical forms, drawn from few parts so that many pairs are equal or nearly so.
import { literal, XSD } from '@rdfx/term';
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const typed = (name, forms) => forms.map((form) => literal(form, XSD(name)));

const sign = oneOf('', '', '-', '+');
const whole = oneOf('0', '1', '01', '2', '10', '16777216', '16777217', '9007199254740992', '9007199254740993');
const fraction = oneOf('', '', '.0', '.1', '.10', '.5', '.123', '.123456', '.100000000001');
const floating = fc.oneof(
  { weight: 9, arbitrary: joined(sign, whole, fraction, oneOf('', '', 'e0', 'E1', 'e-1', 'e39', 'e-46', 'e309')) },
  oneOf('INF', '-INF', 'NaN'),
);

const year = oneOf('2020', '2020', '2020', '2021', '1999', '0001', '-0044', '12345');
const month = oneOf('01', '01', '02', '12');
const day = oneOf('01', '01', '02', '28');
const date = fc.oneof(
  joined(year, oneOf('-'), month, oneOf('-'), day),
  oneOf('2019-12-31', '2020-01-01', '2020-02-29'),
);
const time = fc.oneof(
  { weight: 5, arbitrary: joined(oneOf('00', '01', '10', '14', '23'), oneOf(':00:00', ':00:00', ':30:59'), fraction) },
  oneOf('24:00:00', '00:00:00'),
);
const zone = oneOf('', '', 'Z', 'Z', '+00:00', '-00:00', '+01:00', '-05:30', '+14:00', '-14:00', '-10:00');

const yearsAndMonths = oneOf('1Y', '12M', '0Y', '1M', '1Y1M', '13M', '5Y', '10Y');
const daysAndTime = oneOf('0D', '1D', 'T24H', 'T60S', 'T1M', 'T1M0.5S', 'T60.50S', '27D', '30D', '32D', '365D', '367D');
const period = oneOf('P', 'P', '-P');

export const FAMILIES = {
  numbers: fc.oneof(
    typed('integer', joined(sign, whole)),
    typed('long', joined(sign, whole)),
    typed('decimal', joined(sign, whole, fraction)),
    typed('float', floating),
    typed('double', floating),
  ),
  'date-times': typed('dateTime', joined(date, oneOf('T'), time, zone)),
  dates: typed('date', joined(date, zone)),
  times: typed('time', joined(time, zone)),
  years: typed('gYear', joined(year, zone)),
  'months of a year': typed('gYearMonth', joined(year, oneOf('-'), month, zone)),
  months: typed('gMonth', joined(oneOf('--'), month, zone)),
  'days of a month': typed('gMonthDay', joined(oneOf('--'), month, oneOf('-'), day, zone)),
  days: typed('gDay', joined(oneOf('---'), day, zone)),
  durations: fc.oneof(
    typed('yearMonthDuration', joined(period, yearsAndMonths)),
    typed('dayTimeDuration', joined(period, daysAndTime)),
    typed('duration', joined(period, fc.oneof(yearsAndMonths, daysAndTime, joined(yearsAndMonths, daysAndTime)))),
  ),
};
