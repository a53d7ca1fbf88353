// Numbers by Intl and time patterns by Day.js, for one time zone and language. Both are set up on first use.
import type Dayjs from "dayjs";
import type {} from "dayjs/plugin/utc";
import { library } from "../../system/library";
import type { Conventions, Digits } from "./scope";

const MINUTE_MS = 60_000;
const PLUGINS = ["utc", "advancedFormat", "localizedFormat", "weekOfYear", "weekYear", "isoWeek"];

let dayjs: typeof Dayjs | undefined;

function loadDayjs(): typeof Dayjs {
  if (dayjs) return dayjs;
  dayjs = library<typeof Dayjs>("dayjs")();
  for (const name of PLUGINS) dayjs.extend(library<Dayjs.PluginFunc>(`dayjs/plugin/${name}`)());
  return dayjs;
}

/** The names of days and months for a locale such as de-AT, or for its language, or else the English ones. */
function loadNames(locale: string): ILocale {
  const names = [locale.toLowerCase(), locale.split("-")[0]];
  for (const name of names) {
    try {
      return library<ILocale>(`dayjs/locale/${name}`)();
    } catch {
      // Day.js has files for only some of the regions.
    }
  }
  return loadNames("en");
}

export class DisplayConventions implements Conventions {
  readonly english: Conventions;
  private readonly numberFormats = new Map<string, Intl.NumberFormat>();
  private zoneFormat?: Intl.DateTimeFormat;
  private names?: ILocale;

  constructor(
    private readonly timeZone?: string,
    readonly locale = "en",
  ) {
    this.english = locale === "en" ? this : new DisplayConventions(timeZone);
  }

  number(value: number, [kind, count]: Digits): string {
    const key = `${kind} ${count}`;
    let format = this.numberFormats.get(key);
    if (!format) {
      const digits = {
        exactly: { minimumFractionDigits: count, maximumFractionDigits: count },
        "at most": { maximumFractionDigits: count },
        significant: { maximumSignificantDigits: count },
      }[kind];
      // A display has no room for separators of thousands, and what rounds to zero has no sign.
      format = new Intl.NumberFormat(this.locale, { ...digits, useGrouping: false, signDisplay: "negative" });
      this.numberFormats.set(key, format);
    }
    return format.format(value);
  }

  offsetAt(ms: number): number {
    const { timeZone } = this;
    if (timeZone === undefined) return -new Date(ms).getTimezoneOffset() * MINUTE_MS;
    this.zoneFormat ??= new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
    const [, sign = "+", hours = 0, minutes = 0] =
      /GMT([+-])(\d\d):(\d\d)/.exec(this.zoneFormat.format(ms)) ?? [];
    return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS;
  }

  /**
   * Day.js is given the display's clock as if that were UTC, since its own time zones are slow, and wrong around the
   * system's changes to and from summer time. So the tokens that tell the zone or the true moment are filled in here.
   */
  time(ms: number, pattern: string): string {
    const offset = this.offsetAt(ms);
    const zone = (offset < 0 ? "-" : "+") + new Date(Math.abs(offset)).toISOString().slice(11, 16);
    const own: Partial<Record<string, string | number>> = {
      Z: zone,
      ZZ: zone.replace(":", ""),
      X: Math.floor(ms / 1000),
      x: ms,
      z: "",
    };
    const filled = pattern.replace(/\[[^[\]]*\]|ZZ?|[Xxz]/g, (token) =>
      token in own ? `${own[token] ?? ""}` : token,
    );
    this.names ??= loadNames(this.locale);
    return loadDayjs()
      .utc(ms + offset)
      .locale(this.names)
      .format(filled);
  }
}
