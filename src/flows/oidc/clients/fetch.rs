//! Fetching a client's document. Anyone can set that off, so it is limited for each caller.

use std::time::Duration;

use crate::{
    crypto::password::fair_queue::FairQueue,
    domain::{
        base::{Code, Issuer, hours, limit::site_of, minutes},
        history::Caller,
    },
    flows::{
        App,
        checks::limits::PerIp,
        oidc::{Answer, count_ip},
    },
    outbound::guarded::Guarded,
    store::{DocumentKind, FetchedDocument},
};

/// One caller gets half.
const AT_A_TIME: usize = 32;
pub(in crate::flows::oidc) const KEPT_AT_LEAST: Duration = minutes(1);
const KEPT_AT_MOST: Duration = hours(1);

pub struct Fetcher {
    web: Guarded,
    places: FairQueue,
}

impl Fetcher {
    pub fn new(issuer: &Issuer) -> Self {
        Self {
            web: Guarded::new(issuer.is_loopback()),
            places: FairQueue::new(AT_A_TIME, AT_A_TIME),
        }
    }
}

pub(in crate::flows::oidc) async fn fetch(
    app: &App,
    caller: &Caller,
    kind: DocumentKind,
    url: &str,
) -> Answer<FetchedDocument> {
    let (max_bytes, failed) = match kind {
        DocumentKind::Metadata => (
            5 * 1024,
            "client_id did not give JSON of up to 5 KiB, with status 200 from a public https address",
        ),
        DocumentKind::Keys => (
            32 * 1024,
            "the client's jwks_uri did not give JSON of up to 32 KiB, with status 200 from a public https address",
        ),
    };
    let _place = app.fetcher.places.enter(caller.ip.map(site_of))?;
    let tx = app.store.begin().await?;
    count_ip(app, &tx, PerIp::Fetch, caller).await?;
    tx.commit().await?;
    let document = app.fetcher.web.get(url, max_bytes).await.map_err(|cause| {
        // Only the log is told why, or a stranger could map the network by our answers.
        let host = url.split(['/', '?']).nth(2);
        tracing::warn!(host, cause, "cannot fetch a client's document");
        Code::InvalidClient.because(failed)
    })?;
    let kept = document.max_age.unwrap_or(KEPT_AT_MOST).clamp(KEPT_AT_LEAST, KEPT_AT_MOST);
    Ok(FetchedDocument {
        url: url.to_owned(),
        body: document.json,
        fetched_at: caller.now,
        fresh_until: caller.now + kept,
    })
}
