//! `anteroom serve`: the listeners and the background work, started and stopped together.

pub(super) mod open_files;
pub(super) mod signals;

use std::{collections::HashMap, net::SocketAddr, sync::Arc, time::Duration};

use anyhow::Context;
use strum::VariantArray;
use tokio::net::TcpListener;
use tokio_util::{sync::CancellationToken, task::TaskTracker};

use super::{logging, restore};
use crate::{
    clock::Clock,
    config::{Environment, Mail, Network, Problems, Settings, Storage, about_quotes},
    domain::history::Caller,
    flows::{
        App,
        admin::{apps::clients, system::database},
        background::{clock_jump, maintenance, outbox_worker::OutboxWorker, rounds},
        delivery::outbox::Queue,
        providers,
    },
    http,
    http::{Site, Trial},
    outbound::mailer::Mailer,
};
use signals::stop_signal;

const METRICS_CONNECTIONS: usize = 32;

pub struct Server {
    app: Arc<App>,
    clock: Clock,
    stop: CancellationToken,
    tasks: TaskTracker,
}

pub(super) async fn serve(environment: &Environment) -> anyhow::Result<()> {
    let mut settings = read_settings(environment).await?;
    logging::as_json(environment)?;
    for name in &settings.unknown_names {
        tracing::warn!(name, "this is not a setting, and is ignored");
    }
    for name in &settings.quoted_names {
        tracing::warn!("{}", about_quotes(name));
    }
    for (language, missing) in settings.languages.gaps() {
        let missing = missing.join(", ");
        tracing::warn!(
            language,
            missing,
            "this language lacks messages, which are said in English"
        );
    }
    open_files::make_room(&mut settings);
    let (listen, stopping) = (settings.network.listen, stop_signal()?);
    let clock = Clock::default();
    let app = App::open(settings, &clock).await?;
    let server = Server::start(app, bind(listen).await?, clock, None).await?;
    tracing::info!(%listen, issuer = %server.app.settings.issuer, "listening");
    stopping.await;
    tracing::info!("stopping");
    server.stop().await;
    Ok(())
}

/// A wrong secret is named along with the other problems, not after they have been mended.
pub(super) async fn read_settings(environment: &Environment) -> Result<Settings, Problems> {
    let mut problems = match Settings::read(environment, Mail::Required) {
        Ok(settings) => return Ok(settings),
        Err(problems) => problems,
    };
    if let Some(storage) = Storage::read(environment) {
        problems
            .0
            .extend(database::open_existing(&storage).await.err().map(|fault| fault.to_string()));
    }
    Err(problems)
}

pub(super) async fn bind(address: SocketAddr) -> anyhow::Result<TcpListener> {
    TcpListener::bind(address).await.with_context(|| format!("cannot listen on {address}"))
}

impl Server {
    pub(super) async fn start(
        app: App,
        listener: TcpListener,
        clock: Clock,
        trial: Option<Trial>,
    ) -> anyhow::Result<Self> {
        clock_jump::note(&app, &clock).await?;
        restore::before_serving(&app, clock.now()).await?;
        let caller = Caller::on_the_host("clients file", clock.now());
        clients::apply(&app, &caller, &app.settings.declared_clients).await?;
        providers::apply(&app, clock.now()).await?;
        let mailer = Arc::new(match &trial {
            Some(trial) => Mailer::Memory(trial.inbox.clone()),
            None => Mailer::new(app.settings.mail.clone().context("no mail settings")?),
        });
        let server = Self {
            app: Arc::new(app),
            clock,
            stop: CancellationToken::new(),
            tasks: TaskTracker::new(),
        };
        let Self { app, clock, stop, tasks } = &server;
        let (site, network) = (Site::new(app.clone(), clock.clone(), trial), &app.settings.network);
        if let Some(address) = network.metrics_listen {
            tasks.spawn(http::serve(
                bind(address).await?,
                site.private(),
                Network { max_connections: METRICS_CONNECTIONS, ..network.clone() },
                stop.clone(),
            ));
        }
        tasks.spawn(http::serve(listener, site.public(), network.clone(), stop.clone()));
        for &queue in Queue::VARIANTS {
            let worker = OutboxWorker {
                app: app.clone(),
                clock: clock.clone(),
                mailer: mailer.clone(),
                queue,
            };
            tasks.spawn(worker.run(stop.clone()));
        }
        tasks.spawn(
            stop.clone().run_until_cancelled_owned(rounds::make(app.clone(), clock.clone())),
        );
        tasks.spawn(stop.clone().run_until_cancelled_owned(release_memory(app.clone())));
        Ok(server)
    }

    pub async fn start_for_test(
        variables: HashMap<String, String>,
        listener: TcpListener,
        clock: Clock,
    ) -> anyhow::Result<Self> {
        let settings = Settings::read(&variables.into_iter().collect(), Mail::Required)?;
        Self::start(App::open(settings, &clock).await?, listener, clock, None).await
    }

    /// Housekeeping, now.
    pub async fn maintain(&self) -> anyhow::Result<()> {
        Ok(maintenance::run(&self.app, &self.clock).await?)
    }

    /// Finishes the requests and deliveries in flight.
    pub async fn stop(self) {
        self.stop.cancel();
        self.tasks.close();
        self.tasks.wait().await;
        self.app.store.close().await;
    }
}

async fn release_memory(app: Arc<App>) {
    loop {
        tokio::time::sleep(Duration::from_secs(2)).await;
        app.hasher.release_idle_memory();
    }
}
