//! Our cookies: HttpOnly and SameSite=Lax, and on https also Secure and `__Host-`.

use std::time::Duration;

use cookie::{Cookie, SameSite};
use poem::{Request, Response, http::header};

use crate::domain::base::Issuer;

pub const BROWSER: &str = "anteroom_browser";
/// What the switcher chose.
pub const LANGUAGE: &str = "anteroom_language";
/// `password`, `passkey` or a provider's id, and nothing of the account.
pub const LAST_WAY: &str = "anteroom_way";
/// Sealed: the address that the "check your email" page names.
pub const MAILED: &str = "anteroom_mailed";
pub const SESSION: &str = "anteroom_session";
/// The attempt that last left for a provider, for when the provider takes too long.
pub const TRIP: &str = "anteroom_trip";
pub const ZONE: &str = "anteroom_zone";

/// On https a name without the prefix is never read: a sibling host could have set it.
fn full_name(issuer: &Issuer, name: &str) -> String {
    if issuer.is_https() { format!("__Host-{name}") } else { name.to_owned() }
}

pub fn read(request: &Request, issuer: &Issuer, name: &str) -> Option<String> {
    let name = full_name(issuer, name);
    // Another app's cookie on the same host may not be ASCII, and must not hide ours.
    request.headers().get_all(header::COOKIE).iter().find_map(|line| {
        let line = String::from_utf8_lossy(line.as_bytes());
        // A browser enforces the prefix on the exact name only, so nothing but spaces is trimmed.
        let mut pairs = line.split(';').filter_map(|pair| pair.trim_matches(' ').split_once('='));
        pairs.find(|(key, _)| *key == name).map(|(_, value)| value.to_owned())
    })
}

/// A lifetime of zero removes the cookie.
pub fn set(response: &mut Response, issuer: &Issuer, name: &str, value: &str, lifetime: Duration) {
    let cookie = Cookie::build((full_name(issuer, name), value))
        .path("/")
        .http_only(true)
        .same_site(SameSite::Lax)
        .secure(issuer.is_https())
        .max_age(lifetime.try_into().unwrap_or_default());
    if let Ok(value) = cookie.to_string().parse() {
        response.headers_mut().append(header::SET_COOKIE, value);
    }
}
