//! Dates and lengths of time, in the reader's language and zone.

use std::{borrow::Borrow, time::Duration};

use jiff::{civil::DateTime, tz::TimeZone};

use super::{Phrase, Words};
use crate::domain::base::{Timestamp, Unit, rounded_up};

#[derive(Clone)]
pub struct Zone(TimeZone);

impl Zone {
    /// By its IANA name, like `Europe/Berlin`.
    pub fn named(name: &str) -> Option<Self> {
        let zone = (name.len() <= 64).then(|| TimeZone::get(name).ok())??;
        zone.iana_name().is_some().then_some(Self(zone))
    }

    pub fn name(&self) -> &str {
        self.0.iana_name().unwrap_or("UTC")
    }
}

impl Words {
    pub fn date(&self, at: impl Borrow<Timestamp>) -> Phrase {
        let local = self.local(*at.borrow());
        let month = self.say("month").count(usize::from(local.month().unsigned_abs()));
        let date = self.say("date");
        date.with("day", local.day()).with("month", month).with("year", local.year())
    }

    pub fn time(&self, at: impl Borrow<Timestamp>) -> String {
        let clock = self.local(*at.borrow()).strftime("%H:%M").to_string();
        if self.zone.is_some() { clock } else { clock + " UTC" }
    }

    pub fn moment(&self, at: impl Borrow<Timestamp>) -> Phrase {
        let at = at.borrow();
        self.say("moment").with("date", self.date(at)).with("time", self.time(at))
    }

    /// "Today", "Yesterday" or the date.
    pub fn day(&self, at: Timestamp, now: Timestamp) -> Phrase {
        match self.days_between(at, now) {
            0 => self.say("today"),
            1 => self.say("yesterday"),
            _ => self.date(at),
        }
    }

    /// "5 minutes ago", and after a week the date.
    pub fn ago(&self, at: Timestamp, now: Timestamp) -> Phrase {
        let minutes = usize::try_from(now.since(at).as_secs() / 60).unwrap_or(usize::MAX);
        match (minutes, self.days_between(at, now)) {
            (0, _) => self.say("just-now"),
            (..60, _) => self.say("minutes-ago").count(minutes),
            (..1440, _) | (_, 0) => self.say("hours-ago").count(minutes / 60),
            (_, days @ ..7) => self.say("days-ago").count(days),
            _ => self.date(at),
        }
    }

    pub fn duration(&self, duration: impl Borrow<Duration>) -> Phrase {
        let (count, unit) = rounded_up(*duration.borrow());
        let phrase = match unit {
            Unit::Minute => self.say("minutes"),
            Unit::Hour => self.say("hours"),
            Unit::Day => self.say("days"),
        };
        phrase.count(usize::try_from(count).unwrap_or(usize::MAX))
    }

    fn days_between(&self, earlier: Timestamp, later: Timestamp) -> usize {
        let span = self.local(later).date() - self.local(earlier).date();
        usize::try_from(span.get_days()).unwrap_or(0)
    }

    fn local(&self, at: Timestamp) -> DateTime {
        let instant = jiff::Timestamp::from_millisecond(at.0).unwrap_or_default();
        self.zone.as_ref().map_or(&TimeZone::UTC, |zone| &zone.0).to_datetime(instant)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::domain::base::{days, hours, minutes};

    /// 1 Nov 2026, 02:30 UTC: still October in New York, whose clocks go back that night.
    const AT: Timestamp = Timestamp(1_793_500_200_000);

    fn in_zone(name: &str) -> Words {
        Words::for_operators().in_zone(Zone::named(name))
    }

    #[test]
    fn a_time_is_the_readers_or_says_that_it_is_utc() {
        assert_eq!(in_zone("America/New_York").moment(AT).to_string(), "31 Oct 2026, 22:30");
        assert_eq!(in_zone("America/New_York").time(AT + days(1)), "21:30");
        assert_eq!(in_zone("Asia/Calcutta").time(AT), "08:00");
        for unknown in ["", "Etc/Unknown", "Mars/Olympus", "../../etc/passwd"] {
            assert_eq!(in_zone(unknown).moment(AT).to_string(), "1 Nov 2026, 02:30 UTC");
        }
    }

    #[test]
    fn days_begin_at_the_readers_midnight() {
        let now = AT + hours(3);
        assert_eq!(in_zone("America/New_York").day(AT, now).to_string(), "Yesterday");
        assert_eq!(in_zone("Europe/Berlin").day(AT, now).to_string(), "Today");
        let ago = |time| in_zone("Europe/Berlin").ago(AT, AT + time).to_string();
        assert_eq!(
            [minutes(0), minutes(1), hours(23), days(6), days(7)].map(ago),
            ["just now", "1 minute ago", "23 hours ago", "6 days ago", "1 Nov 2026"]
        );
    }
}
