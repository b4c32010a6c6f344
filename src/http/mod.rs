//! The only code that knows HTTP: the protocol endpoints, the pages, the admin API, and the layer
//! around them all.

mod admin;
mod assets;
mod body;
mod cookies;
mod guard;
mod idleness;
mod metrics;
mod oidc;
mod pages;
mod probes;
mod reply;
mod server;

use std::{net::IpAddr, sync::Arc};

use futures_util::TryFutureExt;
use poem::{Endpoint, Request, Response, Route, endpoint::make};

pub use admin::document as openapi_document;
pub use pages::dev::Trial;
pub use server::serve;

use crate::{
    clock::Clock,
    config::Network,
    domain::{
        base::{
            Actor,
            limit::{caller_ip, named_caller_ip},
        },
        history::Caller,
    },
    flows::App,
};

const MAX_USER_AGENT_CHARS: usize = 256;

/// What every handler is given.
pub struct Site {
    app: Arc<App>,
    clock: Clock,
    assets: assets::Assets,
    metrics: metrics::Metrics,
    /// Only under `anteroom dev`.
    trial: Option<Trial>,
}

impl Site {
    pub fn new(app: Arc<App>, clock: Clock, trial: Option<Trial>) -> Arc<Self> {
        let assets = assets::Assets::new(&app.settings.brand);
        Arc::new(Self { app, clock, assets, metrics: metrics::Metrics::new(), trial })
    }

    pub fn public(self: &Arc<Self>) -> impl Endpoint<Output = Response> + 'static {
        let mut routes = Route::new();
        for add in [oidc::routes, pages::routes, admin::routes, assets::routes, probes::routes] {
            routes = add(routes, self);
        }
        guard::Guard::new(self.clone(), routes)
    }

    pub fn private(self: &Arc<Self>) -> impl Endpoint<Output = Response> + 'static {
        Route::new().at("/metrics", poem::get(self.handle(metrics::show)))
    }

    fn handle<F>(
        self: &Arc<Self>,
        handler: impl Fn(Arc<Self>, Request) -> F + Send + Sync + 'static,
    ) -> impl Endpoint<Output = Response> + 'static
    where
        F: Future<Output = reply::Reply> + Send + 'static,
    {
        let site = self.clone();
        // An async block would hold the handler's future twice, and copy it.
        make(move |request| {
            handler(site.clone(), request).unwrap_or_else(reply::Stop::into_response)
        })
    }

    fn ip_behind(&self, peer: IpAddr, request: &Request) -> IpAddr {
        let Network { trusted_proxies, client_ip_header, .. } = &self.app.settings.network;
        let name = client_ip_header.as_deref().unwrap_or("x-forwarded-for");
        let values = request.headers().get_all(name).iter();
        let hops = Vec::from_iter(values.map(|value| String::from_utf8_lossy(value.as_bytes())));
        match client_ip_header {
            Some(_) => named_caller_ip(peer, hops.last().map_or("", |last| last), trusted_proxies),
            None => caller_ip(peer, &hops.join(","), trusted_proxies),
        }
    }

    fn caller(&self, request: &Request) -> Caller {
        let peer = request.remote_addr().as_socket_addr();
        let shortened = |agent: &str| agent.chars().take(MAX_USER_AGENT_CHARS).collect();
        Caller {
            now: self.clock.now(),
            ip: peer.map(|peer| self.ip_behind(peer.ip(), request)),
            user_agent: request.header("user-agent").map(shortened),
            language: None,
            actor: Actor::User,
        }
    }
}

/// What follows that scheme in `Authorization`.
fn token_under<'a>(scheme: &str, request: &'a Request) -> Option<&'a str> {
    let (given, token) = request.header("authorization")?.split_once(' ')?;
    given.eq_ignore_ascii_case(scheme).then(|| token.trim())
}
