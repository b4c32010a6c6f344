//! Liveness and readiness, for whatever supervises the process.

use std::sync::Arc;

use poem::{Request, Route, get, http::StatusCode};
use serde_json::json;

use super::{
    Site,
    reply::{Reply, json},
};
use crate::domain::base::Fault;

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    routes.at("/healthz", get(site.handle(alive))).at("/readyz", get(site.handle(ready)))
}

async fn alive(_: Arc<Site>, _: Request) -> Reply {
    Ok(json(StatusCode::OK, &json!({ "status": "ok" })))
}

async fn ready(site: Arc<Site>, request: Request) -> Reply {
    let ready = site.app.check_ready(&site.clock).await;
    ready.map_err(|fault| Fault::Unfit(fault.to_string()))?;
    alive(site, request).await
}
