//! The addresses that clients register.

use url::{Host, Position, Url};

use super::issuer::is_secure;

const MAX_BYTES: usize = 2000;

/// A browser or the system acts on these itself, so they name no app.
const NOT_APPS: &str = "about android-app blob chrome content data file filesystem ftp ftps http \
    https intent jar javascript mailto nfs search search-ms sftp shell smb sms ssh tel telnet \
    vbscript view-source webdav ws wss";
/// Nor do the families that begin so.
const SYSTEM_PREFIXES: [&str; 7] =
    ["chrome-", "itms-", "microsoft-", "moz-", "ms-", "x-apple", "x-safari"];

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

/// A reverse-domain scheme such as `com.example.app` (RFC 8252 §7.1). Others are a plain name, as
/// in `vscode-insiders://host/path` or `notes:/back`, which `may_be_plain` lets through.
pub fn is_app_address(url: &Url, may_be_plain: bool) -> bool {
    let scheme = url.scheme();
    // With no slash after it, a scheme wraps another address, or is a host before its port.
    let is_plain = may_name_an_app(scheme)
        && !url.cannot_be_a_base()
        && !SYSTEM_PREFIXES.iter().any(|prefix| scheme.starts_with(prefix));
    scheme.contains('.') || (may_be_plain && is_plain)
}

/// One letter is a drive, and a scheme with `+` belongs to a web site or to another protocol.
fn may_name_an_app(scheme: &str) -> bool {
    scheme.len() > 1 && !scheme.contains('+') && !NOT_APPS.split(' ').any(|known| known == scheme)
}

/// What a page at that address sends as `Origin`: a site's, or a web view's such as
/// `capacitor://localhost`.
pub fn origin(address: &str) -> Option<String> {
    web_origin(address).or_else(|| {
        let url = parse(address).filter(|url| may_name_an_app(url.scheme()) && url.has_host())?;
        Some(url[..Position::AfterPort].to_owned())
    })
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

/// The addresses in a text that may part them with commas. A comma within one stays.
pub fn split_list(text: &str) -> Vec<&str> {
    let (text, mut start, mut found) = (text.trim_matches(','), 0, Vec::new());
    for (at, _) in text.match_indices(',') {
        let scheme = text[at + 1..].split_once(":/").map_or("", |(scheme, _)| scheme);
        let is_scheme = !scheme.is_empty()
            && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c));
        if is_scheme && !text[start..at].contains('?') {
            found.push(&text[start..at]);
            start = at + 1;
        }
    }
    found.push(&text[start..]);
    found
}
