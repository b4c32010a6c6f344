//! The HTTP client.

use std::{error::Error, time::Duration};

use headers::{CacheControl, HeaderMapExt};
use reqwest::{
    Client, ClientBuilder, Method, RequestBuilder, StatusCode, header::HeaderMap, redirect::Policy,
};
use tokio::sync::OnceCell;

const MAX_REPLY_BYTES: usize = 1024 * 1024;

/// Built on first use: loading the system's root certificates would slow every start.
#[derive(Default)]
pub struct Web(OnceCell<Client>);

pub struct Reply {
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl Web {
    pub async fn get(&self, url: &str, timeout: Duration) -> Result<Reply, String> {
        self.send(Method::GET, url, timeout, |request| request).await
    }

    /// Redirects are not followed: each address that we call was configured or registered.
    pub async fn send(
        &self,
        method: Method,
        url: &str,
        timeout: Duration,
        prepare: impl FnOnce(RequestBuilder) -> RequestBuilder,
    ) -> Result<Reply, String> {
        let client =
            self.0.get_or_try_init(|| async { builder().build() }).await.map_err(describe)?;
        Reply::to(prepare(client.request(method, url).timeout(timeout)), MAX_REPLY_BYTES).await
    }
}

pub(super) fn builder() -> ClientBuilder {
    let agent = concat!("anteroom/", env!("CARGO_PKG_VERSION"));
    Client::builder().user_agent(agent).redirect(Policy::none())
}

impl Reply {
    pub(super) async fn to(request: RequestBuilder, max_bytes: usize) -> Result<Self, String> {
        let mut response = request.send().await.map_err(describe)?;
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await.map_err(describe)? {
            body.extend_from_slice(&chunk);
            if body.len() > max_bytes {
                return Err("the reply is too large".to_owned());
            }
        }
        Ok(Self { status: response.status(), headers: response.headers().clone(), body })
    }

    pub fn successful(self) -> Result<Self, String> {
        if self.status.is_success() { Ok(self) } else { Err(format!("status {}", self.status)) }
    }

    pub fn json<T: serde::de::DeserializeOwned>(&self) -> Result<T, String> {
        serde_json::from_slice(&self.body)
            .map_err(|_| "the reply is not the expected JSON".to_owned())
    }
}

/// Without the address, which for the breach check holds part of a password's hash.
pub(super) fn describe(error: reqwest::Error) -> String {
    let error = error.without_url();
    let causes = std::iter::successors(Some(&error as &dyn Error), |error| (*error).source());
    causes.map(ToString::to_string).collect::<Vec<_>>().join(": ")
}

/// For how long an answer may be kept, if it says so.
pub(super) fn max_age(headers: &HeaderMap) -> Option<Duration> {
    let stated = headers.typed_get::<CacheControl>()?;
    if stated.no_store() || stated.no_cache() { Some(Duration::ZERO) } else { stated.max_age() }
}
