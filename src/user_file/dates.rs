//! Dates as databases and spreadsheets write them. One without a zone is UTC.

use chrono::{DateTime, FixedOffset, Month, NaiveDate, NaiveTime, Weekday};

use crate::domain::base::Timestamp;

/// The year 2500, in milliseconds. A larger number is something else, such as 20240131093000.
const END_OF_TIME: i64 = 16_725_225_600_000;

/// The latest that a date with a year of two digits can be.
pub const ANY_CENTURY: Timestamp = Timestamp(i64::MAX - 1);

#[derive(Clone, Copy)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

pub fn from_millis(millis: i64) -> Option<Timestamp> {
    (-END_OF_TIME / 10..END_OF_TIME).contains(&millis).then_some(Timestamp(millis))
}

pub fn parse(text: &str, order: Option<DateOrder>) -> Result<Timestamp, String> {
    let mut times = readings(text, order);
    times.retain(|time| from_millis(time.0).is_some());
    match times[..] {
        [] => Err(format!(
            "{text:?} is not a date that can be read; write it like 2024-01-31T09:30:00Z"
        )),
        [time] => Ok(time),
        _ => {
            Err(format!("{text:?} could be day first or month first; say which with --date-order"))
        }
    }
}

/// The earliest and the latest time that the text can mean, however far off: a ban may end in the
/// year 9999, which a spreadsheet saves as `99`.
pub fn span(text: &str, order: Option<DateOrder>) -> Option<(Timestamp, Timestamp)> {
    if text == "infinity" {
        return Some((Timestamp(i64::MAX), Timestamp(i64::MAX)));
    }
    let times = readings(text, order);
    let span = (*times.iter().min()?, *times.iter().max()?);
    let has_whole_year = (split_off_time(text).0.split(' '))
        .filter(|word| !word.starts_with(['+', '-']))
        .any(|word| word.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() >= 4));
    Some(if has_whole_year { span } else { (Timestamp(i64::MIN), ANY_CENTURY) })
}

fn readings(text: &str, order: Option<DateOrder>) -> Vec<Timestamp> {
    let whole =
        text.split_once('.').filter(|(_, part)| part.bytes().all(|byte| byte.is_ascii_digit()));
    if let Ok(number) = whole.map_or(text, |(whole, _)| whole).parse::<i64>() {
        // Seconds or milliseconds since 1970. Anything smaller is some spreadsheet's day count.
        return match number {
            100_000_000_000.. => vec![Timestamp(number)],
            100_000_000.. => vec![Timestamp::from_seconds(number)],
            _ => Vec::new(),
        };
    }
    if let Some(time) = zoned(text) {
        return vec![time];
    }
    // .NET puts the offset after a date in any spelling.
    let offset = text
        .rsplit_once(' ')
        .and_then(|(rest, last)| Some((rest, last.parse::<FixedOffset>().ok()?)));
    let (text, ahead) = offset.map_or((text, 0), |(rest, offset)| (rest, offset.local_minus_utc()));
    let (day, time) = split_off_time(text.trim_end_matches(" UTC"));
    let formats = ["%H:%M:%S%.f", "%H:%M", "%I:%M:%S %p", "%I:%M %p"];
    let time = formats.iter().find_map(|format| NaiveTime::parse_from_str(time, format).ok());
    let days = with_named_month(day).map_or_else(|| in_numbers(day, order), |day| vec![day]);
    let at = |day: NaiveDate| {
        Some(Timestamp(day.and_time(time?).and_utc().timestamp_millis() - i64::from(ahead) * 1000))
    };
    days.into_iter().filter_map(at).collect()
}

fn zoned(text: &str) -> Option<Timestamp> {
    // As JavaScript prints a date, the zone's name follows in brackets.
    let scripted = text.split(" (").next().unwrap_or(text);
    let time = DateTime::parse_from_rfc3339(text)
        .or_else(|_| DateTime::parse_from_str(&text.replacen('T', " ", 1), "%F %T%.f %#z"))
        .or_else(|_| DateTime::parse_from_rfc2822(text))
        .or_else(|_| DateTime::parse_from_str(scripted, "%a %b %d %Y %T GMT%z"));
    time.ok().map(|time| Timestamp(time.timestamp_millis()))
}

fn split_off_time(text: &str) -> (&str, &str) {
    let Some(colon) = text.find(':') else { return (text, "00:00") };
    let day = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
    (day.trim_end_matches(" at ").trim_end_matches([' ', ',', 'T']), &text[day.len()..])
}

/// A year of two digits lies between 1970 and 2069.
fn date(year: &str, month: u32, day: &str) -> Option<NaiveDate> {
    let year = match (year.parse().ok()?, year.len()) {
        (year @ ..70, 2) => 2000 + year,
        (year, 2) => 1900 + year,
        (year, _) => year,
    };
    NaiveDate::from_ymd_opt(year, month, day.parse().ok()?)
        .filter(|_| (1900..=9999).contains(&year))
}

/// "March 15, 2024", "15-Mar-24", "Friday, 15th March 2024" or "2024-Mar-15".
fn with_named_month(text: &str) -> Option<NaiveDate> {
    let mut parts: Vec<_> = text.split([' ', ',', '-', '/', '.']).collect();
    parts.retain(|part| !part.is_empty() && part.parse::<Weekday>().is_err());
    let month_of = |part: &str| match part.eq_ignore_ascii_case("sept") {
        true => Some(Month::September),
        false => part.parse().ok(),
    };
    let (at, month) =
        parts.iter().enumerate().find_map(|(at, part)| Some((at, month_of(part)?)))?;
    parts.remove(at);
    let (year, day) = match parts[..] {
        [year, day] if year.parse::<u32>().is_ok_and(|year| year > 31) => (year, day),
        [day, year] => (year, day),
        _ => return None,
    };
    let day = ["st", "nd", "rd", "th"].iter().find_map(|end| day.strip_suffix(end)).unwrap_or(day);
    date(year, month.number_from_month(), day)
}

/// Every day that the text can mean.
fn in_numbers(text: &str, order: Option<DateOrder>) -> Vec<NaiveDate> {
    let [first, second, third] = text.split(['-', '/', '.']).collect::<Vec<_>>()[..] else {
        return Vec::new();
    };
    let day = |year, month: &str, day| date(year, month.parse().ok()?, day);
    let (day_first, month_first) = (day(third, second, first), day(third, first, second));
    let readings = match order {
        _ if first.len() == 4 => [day(first, second, third), None],
        Some(DateOrder::MonthFirst) => [month_first, None],
        Some(DateOrder::DayFirst) => [day_first, None],
        // Any part could be the year, so this never counts as one reading.
        None if third.len() == 2 => [day_first.or(month_first), month_first.or(day_first)],
        None if text.contains('.') || day_first == month_first => [day_first, None],
        None => [day_first, month_first],
    };
    readings.into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_read_as_spreadsheets_and_databases_spell_them() {
        let read = |text| parse(text, None).map(Timestamp::rfc3339);
        for day in [
            "March 15, 2024",
            "15-Mar-2024",
            "15-MAR-24",
            "15 March 2024",
            "Mar. 15th, 2024",
            "Friday, March 15, 2024",
            "2024-Mar-15",
            "3/15/2024",
            "15.03.2024",
            "2024/3/15",
        ] {
            assert_eq!(read(day).as_deref(), Ok("2024-03-15T00:00:00Z"), "{day}");
        }
        for time in [
            "March 15, 2024 at 9:30 PM",
            "15-Mar-2024 21:30",
            "Mar 15 2024  9:30PM",
            "2024-03-15T21:30:00",
            "2024-03-15 21:30:00 UTC",
            "2024-03-15 22:30:00.0000000 +01:00",
            "2024-03-15 21:30:00+00",
            "3/15/2024 4:30:00 PM -05:00",
            "15.03.2024 22:30:00 +01:00",
            "1710538200.0",
            "Fri, 15 Mar 2024 21:30:00 GMT",
            "Fri Mar 15 2024 22:30:00 GMT+0100 (Central European Standard Time)",
        ] {
            assert_eq!(read(time).as_deref(), Ok("2024-03-15T21:30:00Z"), "{time}");
        }
        for day in ["Sept 1, 2024", "September 1, 2024"] {
            assert_eq!(read(day).as_deref(), Ok("2024-09-01T00:00:00Z"), "{day}");
        }
        for unclear in ["01/02/2024", "3/15/24", "15.03.24"] {
            assert!(read(unclear).unwrap_err().contains("--date-order"), "{unclear}");
        }
        assert_eq!(parse("3/15/24", Some(DateOrder::MonthFirst)), parse("2024-03-15", None));
        for wrong in
            ["March 2024", "30-Feb-2024", "45366", "May", "15 March 2024 25:00", "9999-12-31"]
        {
            assert!(read(wrong).is_err(), "{wrong}");
        }
    }
}
