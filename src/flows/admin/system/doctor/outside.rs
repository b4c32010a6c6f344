//! What a browser and an app get, through whatever stands in front of us.

use std::time::Duration;

use serde_json::Value;

use super::finding::Finding;
use crate::{
    config::Settings,
    outbound::web::{Reply, Web},
};

const TIMEOUT: Duration = Duration::from_secs(10);

pub(super) async fn public_issuer(
    settings: &Settings,
    web: &Web,
    key_ids: &[String],
    findings: &mut Vec<Finding>,
) {
    let issuer = &settings.issuer;
    let get = async |path: &str| web.get(&issuer.at(path), TIMEOUT).await?.successful();
    let discovery = async {
        let document: Value = get("/.well-known/openid-configuration").await?.json()?;
        if document["issuer"] != issuer.as_str() {
            return Err(format!("it says that the issuer is {}", document["issuer"]));
        }
        let published: Value = get("/oauth/jwks").await?.json()?;
        if !key_ids.is_empty() && !key_ids.iter().any(|id| published["keys"][0]["kid"] == **id) {
            return Err("it publishes the keys of another database".to_owned());
        }
        Ok(("answers at the issuer with our keys", get("/login").await?))
    };
    let fix = "Point DNS and the proxy at this server, with a valid certificate and no redirect or cache.";
    let page = match discovery.await {
        Ok((detail, page)) => {
            findings.push(Finding::of("discovery", Ok(detail), fix));
            page
        }
        Err(cause) => return findings.push(Finding::of("discovery", Err(cause), fix)),
    };
    let fix = "Make the proxy pass Anteroom's response headers on unchanged.";
    findings.push(Finding::of("headers", headers(&page, settings), fix));
    findings.push(Finding::of("cookies", cookie_flags(&page, issuer.is_https()), fix));
}

fn headers(page: &Reply, settings: &Settings) -> Result<&'static str, String> {
    let mut expected = vec![
        ("x-frame-options", "DENY"),
        ("x-content-type-options", "nosniff"),
        ("referrer-policy", "strict-origin"),
        ("cache-control", "no-store"),
    ];
    expected.extend(
        (!settings.network.csp_report_only)
            .then_some(("content-security-policy", "frame-ancestors 'none'")),
    );
    expected
        .extend(settings.issuer.is_https().then_some(("strict-transport-security", "max-age=")));
    // The last one counts: a proxy's added `no-referrer` would break every form.
    let has = |name: &str, part: &str| {
        let last = page.headers.get_all(name).iter().next_back();
        last.is_some_and(|value| value.to_str().is_ok_and(|value| value.contains(part)))
    };
    let wrong: Vec<_> =
        expected.iter().filter(|(name, part)| !has(name, part)).map(|(name, _)| *name).collect();
    if wrong.is_empty() {
        Ok("the security headers arrive")
    } else {
        Err(format!("missing or changed: {}", wrong.join(", ")))
    }
}

fn cookie_flags(page: &Reply, https: bool) -> Result<&'static str, String> {
    let mut cookies =
        page.headers.get_all("set-cookie").iter().filter_map(|value| value.to_str().ok());
    let ours = cookies
        .find(|cookie| cookie.contains("anteroom_browser="))
        .ok_or("our cookie does not arrive")?;
    let flags = ["HttpOnly", "SameSite=Lax", "Path=/", "Secure", "__Host-"];
    let missing: Vec<_> = flags[..if https { 5 } else { 3 }]
        .iter()
        .copied()
        .filter(|flag| !ours.contains(flag))
        .collect();
    match missing.as_slice() {
        [] if ours.to_lowercase().contains("domain=") => Err("the proxy adds a Domain".to_owned()),
        [] => Ok("the cookie flags arrive"),
        _ => Err(format!("the cookie lacks {}", missing.join(", "))),
    }
}
