//! Reading a request's body within the limits on size and time.

use std::pin::pin;

use futures_util::TryStreamExt;
use poem::{Body, Request, http::StatusCode};

use super::{Site, reply::Stop};
use crate::domain::base::{Fault, Params};

const MAX_BYTES: usize = 64 * 1024;
const TOO_LARGE: Stop =
    Stop::Status(StatusCode::PAYLOAD_TOO_LARGE, "The body is larger than 64 KiB.");

/// Before routing. A connection whose last body was left unread cannot be used again, and a proxy
/// that tries to fails someone else's request.
pub async fn receive(site: &Site, request: &mut Request) -> Result<(), Stop> {
    if ["content-length", "transfer-encoding"]
        .iter()
        .any(|name| request.headers().contains_key(*name))
    {
        let body = within_limits(site, request).await?;
        request.set_body(body);
    }
    Ok(())
}

async fn within_limits(site: &Site, request: &mut Request) -> Result<Vec<u8>, Stop> {
    let declared = request.header("content-length").and_then(|length| length.parse::<u64>().ok());
    if declared.is_some_and(|length| length > MAX_BYTES as u64) {
        return Err(TOO_LARGE);
    }
    let too_slow = Stop::Status(StatusCode::REQUEST_TIMEOUT, "The body arrived too slowly.");
    let patience = site.app.settings.network.read_timeout;
    tokio::time::timeout(patience, read(request.take_body())).await.map_err(|_| too_slow)?
}

/// poem's own reader puts a buffer of 4 KiB in the future of every request.
async fn read(body: Body) -> Result<Vec<u8>, Stop> {
    let unreadable = |_| Stop::Status(StatusCode::BAD_REQUEST, "The body could not be read.");
    let (mut chunks, mut bytes) = (pin!(body.into_bytes_stream()), Vec::new());
    while let Some(chunk) = chunks.try_next().await.map_err(unreadable)? {
        if bytes.len() + chunk.len() > MAX_BYTES {
            return Err(TOO_LARGE);
        }
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes)
}

pub fn is_form(request: &Request) -> bool {
    let media_type = request.content_type().and_then(|value| value.split(';').next());
    media_type
        .is_some_and(|name| name.trim().eq_ignore_ascii_case("application/x-www-form-urlencoded"))
}

pub async fn form(request: &mut Request) -> Result<Params, Stop> {
    let body = request.take_body().into_bytes().await.map_err(Fault::internal)?;
    if !body.is_empty() && !is_form(request) {
        let expected = "The body must be application/x-www-form-urlencoded.";
        return Err(Stop::Status(StatusCode::BAD_REQUEST, expected));
    }
    Ok(Params::parse(&body))
}

pub fn query(request: &Request) -> Params {
    Params::parse(request.uri().query().unwrap_or_default().as_bytes())
}
