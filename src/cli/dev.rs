//! `anteroom dev`: a trial that needs no settings and never leaves this machine.

use std::{
    net::{Ipv4Addr, SocketAddr},
    path::Path,
};

use anyhow::{Context, anyhow, ensure};

use super::{
    init::new_secret,
    logging,
    output::print,
    server::{Server, bind, signals::stop_signal},
};
use crate::{
    clock::Clock,
    config::{Environment, Mail, Problems, Settings},
    crypto::bearer::ClientSecret,
    domain::{
        base::{ClientId, Issuer, is_loopback},
        client::{
            ClientSettings, DeclaredClient,
            nextjs::{EnvFile, NextApp},
        },
    },
    flows::App,
    http::Trial,
    outbound::mailer::Inbox,
    private_files,
};

const FOLDER: &str = ".anteroom-dev";
const APP_CLIENT: &str = "dev";

/// All of an app's tests come from one address.
const LIFTED_LIMITS: [&str; 8] = [
    "ANTEROOM_LIMIT_SIGNIN_PER_IP",
    "ANTEROOM_LIMIT_SIGNUP_PER_IP",
    "ANTEROOM_LIMIT_RESET_PER_IP",
    "ANTEROOM_LIMIT_STARTS_PER_IP",
    "ANTEROOM_LIMIT_REGISTRATIONS_PER_IP",
    "ANTEROOM_LIMIT_WRONG_DEVICE_CODES_PER_IP",
    "ANTEROOM_LIMIT_UNCONFIRMED",
    "ANTEROOM_LIMIT_INVITATIONS_PER_ADDRESS",
];

#[derive(clap::Args)]
pub struct Arguments {
    /// A loopback address [default: 127.0.0.1:9000]
    #[arg(long, value_name = "ADDRESS")]
    listen: Option<SocketAddr>,
    /// Your Next.js app's address, with its basePath
    #[arg(long, value_name = "APP_URL", default_value = "http://localhost:3000")]
    nextjs: NextApp,
}

/// It leaves `./.env` alone: that may describe a real deployment.
pub async fn run(arguments: Arguments, env_file: Option<&Path>) -> anyhow::Result<()> {
    let mut environment = Environment::of_process();
    if let Some(file) = env_file {
        environment = environment.with_file(file).map_err(|problem| anyhow!(problem))?;
    }
    let configured = environment.value("ANTEROOM_LISTEN").map_err(|problem| anyhow!(problem));
    let configured = configured.context("ANTEROOM_LISTEN")?.unwrap_or("127.0.0.1:9000");
    let listen =
        arguments.listen.map_or_else(|| configured.parse(), Ok).context("ANTEROOM_LISTEN")?;
    let local_issuer = environment.get("ANTEROOM_ISSUER").is_none_or(|issuer| {
        issuer
            .parse::<Issuer>()
            .is_ok_and(|issuer| issuer.url().host_str().is_some_and(is_loopback))
    });
    ensure!(
        listen.ip().is_loopback() && local_issuer,
        "`anteroom dev` shows all mail to anyone who can reach it, so its address and its issuer \
         must be loopback. Use `anteroom serve` for anything else"
    );
    let (listener, stopping) = (bind(listen).await?, stop_signal()?);
    let address = listener.local_addr()?;
    let kept = kept_settings()?;
    let kept = |name| {
        kept.get(name).with_context(|| {
            format!("{FOLDER}/env lacks {name}; delete the folder to start afresh")
        })
    };
    for name in ["ANTEROOM_SECRET", "ANTEROOM_DATABASE_URL"] {
        environment.set(name, kept(name)?);
    }
    for (name, default) in [
        ("ANTEROOM_ISSUER", origin_of(address).as_str()),
        ("ANTEROOM_BREACH_CHECK", "off"),
        ("ANTEROOM_ORGANIZATIONS", "users"),
    ]
    .into_iter()
    .chain(LIFTED_LIMITS.map(|name| (name, "1000000/1m")))
    {
        if environment.get(name).is_none() {
            environment.set(name, default);
        }
    }

    logging::for_commands();
    let mut settings = Settings::read(&environment, Mail::Optional)?;
    let issuer = settings.issuer.clone();
    let trial = Trial {
        inbox: Inbox::default(),
        client_secret: ClientSecret::generate().expose().into(),
        address,
    };
    let app = EnvFile {
        app: &arguments.nextjs,
        cookie_secret: kept("DEV_AUTH_SECRET")?,
        client_id: APP_CLIENT,
        client_secret: kept("DEV_CLIENT_SECRET")?,
        issuer: &issuer,
    };
    settings.declared_clients.extend(clients(&app, &trial));
    keep_issuer(&issuer)?;
    let clock = Clock::default();
    let server =
        Server::start(App::open(settings, &clock).await?, listener, clock, Some(trial)).await?;
    print(&format!(
        "Anteroom is running at {issuer}\n\n  \
           Try it:     {issuer}/dev\n  \
           Its mail:   {issuer}/dev/mail\n  \
           Console:    {issuer}/dev/console\n  \
           Manage it:  anteroom --env-file {FOLDER}/env user list\n\n\
         For a Next.js app on {}, paste this into .env.local:\n\n{}\n",
        arguments.nextjs,
        app.text(),
    ))?;
    stopping.await;
    server.stop().await;
    Ok(())
}

/// Passkeys need a name, but `localhost` is sure to lead to only one address.
fn origin_of(address: SocketAddr) -> String {
    match address.ip() == Ipv4Addr::LOCALHOST {
        true => format!("http://localhost:{}", address.port()),
        false => format!("http://{address}"),
    }
}

/// For a command that lacks its settings, in a folder where `dev` has run.
pub fn hint(problems: Problems, environment: &Environment) -> anyhow::Error {
    if environment.get("ANTEROOM_SECRET").is_none() && Path::new(FOLDER).join("env").exists() {
        anyhow!("{problems}\nTo manage `anteroom dev`, add `--env-file {FOLDER}/env`")
    } else {
        problems.into()
    }
}

/// Made on the first run and read on every later one.
fn kept_settings() -> anyhow::Result<Environment> {
    let (folder, file) = (Path::new(FOLDER), Path::new(FOLDER).join("env"));
    if !file.exists() {
        private_files::create_folder(folder).with_context(|| format!("cannot create {FOLDER}"))?;
        std::fs::write(folder.join(".gitignore"), "*\n")?;
        let text = format!(
            "ANTEROOM_SECRET={}\n\
             ANTEROOM_DATABASE_URL=sqlite://{FOLDER}/anteroom.db\nANTEROOM_BREACH_CHECK=off\n\
             ANTEROOM_ORGANIZATIONS=users\n\
             DEV_CLIENT_SECRET={}\nDEV_AUTH_SECRET={}\n",
            new_secret(),
            ClientSecret::generate().expose(),
            new_secret(),
        );
        private_files::write_new(&file, &text)?;
    }
    Environment::default().with_file(&file).map_err(|problem| anyhow!(problem))
}

/// Commands build addresses from the kept issuer, so it follows the port of the latest run.
fn keep_issuer(issuer: &Issuer) -> std::io::Result<()> {
    let (file, draft) = (Path::new(FOLDER).join("env"), Path::new(FOLDER).join("env.new"));
    let (kept, line) = (std::fs::read_to_string(&file)?, format!("ANTEROOM_ISSUER={issuer}"));
    if kept.lines().any(|old| old == line) {
        return Ok(());
    }
    let others: Vec<_> = kept.lines().filter(|old| !old.starts_with("ANTEROOM_ISSUER=")).collect();
    // The file holds the only key to the database, so it is never half written.
    std::fs::remove_file(&draft).ok();
    private_files::write_new(&draft, &format!("{line}\n{}\n", others.join("\n")))?;
    std::fs::rename(draft, file)
}

fn clients(file: &EnvFile, trial: &Trial) -> [DeclaredClient; 2] {
    let EnvFile { issuer, client_secret: app_secret, .. } = *file;
    let app = ClientSettings {
        name: Some("Example app".to_owned()),
        post_logout_redirect_uris: vec![file.app.signed_out(), file.app.to_string()],
        api_scopes: vec!["accounts:read".to_owned(), "transfers:write".to_owned()],
        ..file.app.client()
    };
    let page = ClientSettings {
        name: Some("Trial app".to_owned()),
        redirect_uris: vec![issuer.at("/dev/callback")],
        initiate_login_uri: Some(issuer.at("/dev/login")),
        ..ClientSettings::default()
    };
    [(APP_CLIENT, app, app_secret.into()), (Trial::CLIENT_ID, page, trial.client_secret.clone())]
        .map(|(id, settings, secret)| DeclaredClient {
            id: ClientId(id.to_owned()),
            settings,
            secret: Some(secret),
            previous_secret: None,
        })
}
