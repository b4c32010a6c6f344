//! Prometheus metrics, served on a listener of their own.

use std::{sync::Arc, time::Duration};

use poem::{Request, Response};
use prometheus_client::{
    encoding::text::encode,
    metrics::{counter::Counter, family::Family, gauge::Gauge, histogram::Histogram},
    registry::Registry,
};
use strum::VariantArray;

use super::{Site, reply::Reply};
use crate::{domain::base::Fault, flows::delivery::outbox::Queue};

type Labels<const N: usize> = [(&'static str, String); N];

const SECONDS: [f64; 9] = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 5.0];

/// Prometheus must hear that the database is down, and not give up first.
const DATABASE_TIME: Duration = Duration::from_millis(1500);

pub struct Metrics {
    registry: Registry,
    requests: Family<Labels<2>, Counter>,
    durations: Family<Labels<1>, Histogram, fn() -> Histogram>,
    database_up: Gauge,
    outbox_jobs: Family<Labels<1>, Gauge>,
    outbox_age: Family<Labels<1>, Gauge>,
    sender_refused: Gauge,
}

impl Metrics {
    pub fn new() -> Self {
        let mut metrics = Self {
            registry: Registry::with_prefix("anteroom"),
            requests: Family::default(),
            durations: Family::new_with_constructor(|| Histogram::new(SECONDS)),
            database_up: Gauge::default(),
            outbox_jobs: Family::default(),
            outbox_age: Family::default(),
            sender_refused: Gauge::default(),
        };
        let Self {
            registry,
            requests,
            durations,
            database_up,
            outbox_jobs,
            outbox_age,
            sender_refused,
        } = &mut metrics;
        registry.register("http_requests", "Requests answered", requests.clone());
        registry.register("http_request_duration_seconds", "Time to answer", durations.clone());
        registry.register("database_up", "Whether the database answers", database_up.clone());
        registry.register(
            "outbox_jobs",
            "Mails, logout notices and webhooks waiting",
            outbox_jobs.clone(),
        );
        registry.register("outbox_oldest_seconds", "How long the oldest has", outbox_age.clone());
        registry.register(
            "mail_sender_refused",
            "Mails waiting because the sender was refused",
            sender_refused.clone(),
        );
        metrics
    }

    pub fn observe(&self, route: &str, status: u16, took: Duration) {
        let route = ("route", route.to_owned());
        self.requests.get_or_create(&[route.clone(), ("status", status.to_string())]).inc();
        self.durations.get_or_create(&[route]).observe(took.as_secs_f64());
    }
}

async fn read_database(site: &Site) -> Result<(), Fault> {
    let (metrics, store, now) = (&site.metrics, &site.app.store, site.clock.now());
    for &queue in Queue::VARIANTS {
        let ((jobs, oldest), labels) =
            (store.backlog(queue).await?, [("lane", queue.into_str().to_owned())]);
        metrics.outbox_jobs.get_or_create(&labels).set(jobs);
        metrics
            .outbox_age
            .get_or_create(&labels)
            .set(now.seconds() - oldest.unwrap_or(now).seconds());
    }
    metrics.sender_refused.set(store.mail_of_refused_sender(now).await?.0);
    Ok(())
}

pub async fn show(site: Arc<Site>, _: Request) -> Reply {
    let (metrics, read) =
        (&site.metrics, tokio::time::timeout(DATABASE_TIME, read_database(&site)));
    metrics.database_up.set(matches!(read.await, Ok(Ok(()))).into());
    let mut text = String::new();
    encode(&mut text, &metrics.registry).map_err(Fault::internal)?;
    Ok(Response::builder()
        .content_type("application/openmetrics-text; version=1.0.0; charset=utf-8")
        .body(text))
}
