//! Describing a browser and an IP address to their owner.

use std::path::Path;

use maxminddb::{Reader, path};

use crate::domain::failure::Fault;

/// Only names from the parser's own tables, never the header's text.
pub fn browser_name(user_agent: Option<&str>) -> String {
    let parsed = user_agent.and_then(|header| woothee::parser::Parser::new().parse(header));
    let known = |name: &&str| *name != woothee::woothee::VALUE_UNKNOWN;
    let (browser, system) = parsed.map(|parsed| (parsed.name, parsed.os)).unzip();
    match (browser.filter(known), system.filter(known)) {
        (Some(browser), Some("Mac OSX")) => format!("{browser} on macOS"),
        (Some(browser), Some(system)) => format!("{browser} on {system}"),
        (Some(browser), None) => browser.to_owned(),
        (None, _) => "Unknown browser".to_owned(),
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
    pub fn describe(&self, ip: &str) -> String {
        self.place(ip).map_or_else(|| ip.to_owned(), |place| format!("{ip} ({place})"))
    }

    fn place(&self, ip: &str) -> Option<String> {
        let record = self.0.as_ref()?.lookup(ip.parse().ok()?).ok()?;
        let name =
            |of: &str| record.decode_path::<String>(&path![of, "names", "en"]).ok().flatten();
        let parts: Vec<String> = ["city", "country"].into_iter().filter_map(name).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}
