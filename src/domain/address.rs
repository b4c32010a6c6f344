//! The addresses that clients register.

use url::{Host, Url};

use super::issuer::is_secure;

const MAX_BYTES: usize = 2000;

/// A browser or the system acts on these itself, so they name no app.
const NOT_APPS: &str = "about blob chrome content data file filesystem ftp ftps http https intent \
    jar javascript mailto nfs sftp smb sms ssh tel telnet vbscript webdav ws wss";

/// The text goes into a `Location` header as it stands, so it must be plain ASCII.
pub fn parse(text: &str) -> Option<Url> {
    let plain = text.len() <= MAX_BYTES && text.chars().all(|c| c.is_ascii_graphic());
    let url = Url::parse(text).ok().filter(|_| plain && !text.contains(['*', '\\']))?;
    let absolute = !url.scheme().starts_with("http") || text.contains("://");
    let bare = url.fragment().is_none() && url.username().is_empty() && url.password().is_none();
    (absolute && bare).then_some(url)
}

pub fn is_https(text: &str) -> bool {
    parse(text).is_some_and(|url| url.scheme() == "https")
}

/// A reverse-domain scheme such as `com.example.app` (RFC 8252 §7.1). Editors use one word, as in
/// `cursor://host/path`, which `may_be_one_word` lets through.
pub fn is_app_address(url: &Url, may_be_one_word: bool) -> bool {
    let scheme = url.scheme();
    let is_one_word = scheme.chars().all(|c| c.is_ascii_alphanumeric())
        && url.has_host()
        && !NOT_APPS.split(' ').any(|known| known == scheme);
    scheme.contains('.') || (may_be_one_word && is_one_word)
}

/// None for an app's address.
pub fn web_origin(address: &str) -> Option<String> {
    parse(address).filter(is_secure).map(|url| url.origin().ascii_serialization())
}

/// None unless it is http on this machine.
pub fn without_loopback_port(address: &str) -> Option<String> {
    let url = parse(address)?;
    let host = match url.host()? {
        Host::Ipv4(ip) if ip.is_loopback() => ip.to_string(),
        Host::Ipv6(ip) if ip.is_loopback() => format!("[{ip}]"),
        Host::Domain("localhost") => "localhost".to_owned(),
        _ => return None,
    };
    // Cut from the text, not from the parsed form, so that the rest still matches exactly.
    let after_host = address.strip_prefix(&format!("http://{host}"))?;
    let rest = match after_host.strip_prefix(':') {
        Some(port_onward) => port_onward.trim_start_matches(|c: char| c.is_ascii_digit()),
        None => after_host,
    };
    Some(format!("{host}{rest}"))
}
