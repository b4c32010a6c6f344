//! Describing a browser and an IP address to their owner.

use std::path::Path;

use maxminddb::{Reader, path};

use crate::{domain::base::Fault, flows::App, language::Words};

/// Browsers built on Chrome or Safari, which the parser takes for those. Each adds its own word.
const DERIVED_BROWSERS: [(&str, &str); 7] = [
    ("SamsungBrowser/", "Samsung Internet"),
    ("EdgA/", "Edge"),
    ("EdgiOS/", "Edge"),
    ("OPT/", "Opera"),
    ("DuckDuckGo/", "DuckDuckGo"),
    ("Ddg/", "DuckDuckGo"),
    ("HeadlessChrome/", "Chrome"),
];

/// Only names from tables, never the header's text.
pub struct Device {
    browser: Option<&'static str>,
    system: Option<&'static str>,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Phone,
    Tablet,
    Computer,
    Unknown,
}

impl Device {
    pub fn of(user_agent: Option<&str>) -> Self {
        let header = user_agent.unwrap_or_default();
        let parsed = woothee::parser::Parser::new().parse(header);
        let (browser, system) = parsed.map(|parsed| (parsed.name, parsed.os)).unzip();
        let derived = DERIVED_BROWSERS.iter().find(|(word, _)| header.contains(word));
        let browser = derived.map(|(_, name)| *name).or(browser.and_then(browser_called));
        let system = system.and_then(system_called);
        let shape = match system {
            Some("iPad") => Shape::Tablet,
            Some("Android") if !header.contains("Mobile") => Shape::Tablet,
            Some("iPhone" | "Android") => Shape::Phone,
            Some(_) => Shape::Computer,
            None => Shape::Unknown,
        };
        Self { browser, system, shape }
    }

    /// "Firefox on Linux".
    pub fn name(&self, words: &Words) -> String {
        match (self.browser, self.system) {
            (Some(browser), Some(system)) => {
                words.say("device-name").with("browser", browser).with("system", system).into()
            }
            (Some(name), None) | (None, Some(name)) => name.to_owned(),
            (None, None) => words.say("device-unknown").into(),
        }
    }

    /// "Firefox on Linux at 203.0.113.7".
    pub fn at(&self, ip: &str, app: &App, words: &Words) -> String {
        let place = app.places.describe(ip, words);
        words.say("device-at").with("device", self.name(words)).with("place", place).into()
    }
}

fn browser_called(parsed: &str) -> Option<&'static str> {
    [
        "Chrome",
        "Safari",
        "Firefox",
        "Edge",
        "Opera",
        "Vivaldi",
        "Yandex Browser",
        "Internet Explorer",
    ]
    .into_iter()
    .find(|name| *name == parsed)
}

/// Without a version: every Windows since 10 sends the same one, and so does every macOS.
fn system_called(parsed: &str) -> Option<&'static str> {
    match parsed {
        "Mac OSX" => Some("macOS"),
        _ => ["Windows", "iPhone", "iPad", "Android", "ChromeOS", "Linux", "BSD"]
            .into_iter()
            .find(|name| parsed.starts_with(name)),
    }
}

/// A MaxMind-format database, if the operator has one.
pub struct Places(Option<Reader<Vec<u8>>>);

impl Places {
    pub fn open(file: Option<&Path>) -> Result<Self, Fault> {
        let reader = file.map(Reader::open_readfile).transpose();
        reader.map(Self).map_err(|error| {
            Fault::Internal(format!("ANTEROOM_GEOIP_FILE is not a MaxMind database: {error}"))
        })
    }

    /// "203.0.113.7 (Lisbon, Portugal)", or the address alone.
    pub fn describe(&self, ip: &str, words: &Words) -> String {
        let place = self.place(ip, &words.language.tag);
        place.map_or_else(|| ip.to_owned(), |place| format!("{ip} ({place})"))
    }

    fn place(&self, ip: &str, language: &str) -> Option<String> {
        let record = self.0.as_ref()?.lookup(ip.parse().ok()?).ok()?;
        let language = if language == "zh-Hans" { "zh-CN" } else { language };
        let name = |of: &str| {
            let named = |tag: &str| record.decode_path(&path![of, "names", tag]).ok().flatten();
            named(language).or_else(|| named("en"))
        };
        let parts: Vec<String> = ["city", "country"].into_iter().filter_map(name).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}

#[cfg(test)]
mod tests {
    use super::{Shape::*, *};

    #[test]
    fn a_device_is_named_for_what_its_header_can_tell() {
        let chrome = "AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0";
        let webkit = "AppleWebKit/605.1.15 (KHTML, like Gecko)";
        let (windows, android) = ("(Windows NT 10.0; Win64; x64)", "(Linux; Android 10; K)");
        let iphone = "(iPhone; CPU iPhone OS 18_6 like Mac OS X)";
        for (header, name, shape) in [
            (format!("{windows} {chrome} Safari/537.36"), "Chrome on Windows", Computer),
            (format!("{windows} {chrome} Safari/537.36 Edg/140.0"), "Edge on Windows", Computer),
            (format!("{windows} {chrome} Safari/537.36 OPR/120.0"), "Opera on Windows", Computer),
            (
                format!("(X11; CrOS x86_64 14541.0.0) {chrome} Safari/537.36"),
                "Chrome on ChromeOS",
                Computer,
            ),
            (format!("{android} {chrome} Mobile Safari/537.36"), "Chrome on Android", Phone),
            (format!("{android} {chrome} Safari/537.36"), "Chrome on Android", Tablet),
            (
                format!("{android} {chrome} Mobile Safari/537.36 EdgA/140.0"),
                "Edge on Android",
                Phone,
            ),
            (
                format!("{android} SamsungBrowser/28.0 {chrome} Mobile Safari/537.36"),
                "Samsung Internet on Android",
                Phone,
            ),
            (
                format!("{iphone} {webkit} Version/26.0 Mobile/15E148 Safari/604.1"),
                "Safari on iPhone",
                Phone,
            ),
            (
                format!("{iphone} {webkit} CriOS/140.0 Mobile/15E148 Safari/604.1"),
                "Chrome on iPhone",
                Phone,
            ),
            (
                format!("{iphone} {webkit} FxiOS/142.0 Mobile/15E148 Safari/604.1"),
                "Firefox on iPhone",
                Phone,
            ),
            (
                format!(
                    "(iPad; CPU OS 18_6 like Mac OS X) {webkit} Version/18.6 Mobile/15E148 Safari/604.1"
                ),
                "Safari on iPad",
                Tablet,
            ),
            (
                format!(
                    "(Macintosh; Intel Mac OS X 10_15_7) {webkit} Version/26.0 Safari/605.1.15"
                ),
                "Safari on macOS",
                Computer,
            ),
            (
                "(X11; Linux x86_64; rv:142.0) Gecko/20100101 Firefox/142.0".to_owned(),
                "Firefox on Linux",
                Computer,
            ),
            ("<b>Call 555-0100</b>".to_owned(), "Unknown browser", Unknown),
        ] {
            let device = Device::of(Some(&format!("Mozilla/5.0 {header}")));
            assert_eq!(
                (device.name(&Words::for_operators()).as_str(), device.shape),
                (name, shape)
            );
        }
    }
}
