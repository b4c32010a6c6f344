//! The clients, agents and resources, and one client with its refused requests.

use std::sync::Arc;

use askama::Template;

use super::{Answer, Console};
use crate::{
    domain::{
        account::Level,
        admin::Action,
        base::Issuer,
        client::{
            Client, ClientRefusal,
            nextjs::{EnvFile, NextApp},
            resource::Resource,
        },
    },
    flows::admin::apps::{clients, resources},
    http::pages::layout::frame::Frame,
};

/// Each with its title and what it is for.
pub const PRESETS: [(&str, &str, &str); 5] = [
    ("nextjs", "Next.js app", "With Auth.js. You get its .env.local."),
    ("web", "Web app", "Any server that can keep a secret."),
    ("public", "Browser or native app", "It has no secret, and uses PKCE."),
    ("device", "Command line or TV", "It shows a code, which the user enters in a browser."),
    ("machine", "Service", "It gets tokens for itself, with no user."),
];

const AGENTS_SHOWN: u32 = 50;

#[derive(Template)]
#[template(path = "console/clients.html")]
struct ClientsPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    clients: Vec<Client>,
    agents: Vec<Client>,
    resources: Vec<Resource>,
}

#[derive(Template)]
#[template(path = "console/client.html")]
struct ClientPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    client: &'a Client,
    is_declared: bool,
    refusals: Vec<ClientRefusal>,
    app_settings: String,
}

impl ClientsPage<'_> {
    fn presets(&self) -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
        PRESETS.into_iter()
    }
}

impl ClientPage<'_> {
    /// Those that are not empty.
    fn lists(&self) -> Vec<(&'static str, &[String])> {
        let settings = &self.client.settings;
        let lists = [
            ("Redirect addresses", &settings.redirect_uris[..]),
            ("After a logout", &settings.post_logout_redirect_uris),
            ("Starts a sign-in at", settings.initiate_login_uri.as_slice()),
            ("Told of logouts at", settings.backchannel_logout_uri.as_slice()),
            ("Keys at", settings.jwks_uri.as_slice()),
            ("API scopes", &settings.api_scopes),
            ("Machine scopes", &settings.machine_scopes),
            ("Machine tokens are for", settings.machine_organization.as_slice()),
            ("Asks for resources", &settings.resources),
            ("Serves resources", &settings.serves_resources),
            ("Further origins", &settings.allowed_origins),
        ];
        lists.into_iter().filter(|(_, items)| !items.is_empty()).collect()
    }
}

/// What to paste into the app: its `.env.local` if it is a Next.js app.
pub fn app_settings(client: &Client, issuer: &Issuer, secret: &str, cookie_secret: &str) -> String {
    let (client_id, settings) = (&client.id.0, &client.settings);
    match settings.redirect_uris.iter().find_map(|address| NextApp::with_callback(address)) {
        Some(app) if settings.uses_secret() => {
            EnvFile { app: &app, cookie_secret, client_id, client_secret: secret, issuer }.text()
        }
        _ if settings.uses_secret() => {
            format!("OIDC_ISSUER={issuer}\nOIDC_CLIENT_ID={client_id}\nOIDC_CLIENT_SECRET={secret}")
        }
        _ => format!("OIDC_ISSUER={issuer}\nOIDC_CLIENT_ID={client_id}"),
    }
}

pub async fn list(console: Arc<Console>) -> Answer {
    let app = console.app();
    let (clients, agents) = (clients::list(app).await?, clients::agents(app, AGENTS_SHOWN).await?);
    let resources = resources::list(app).await?;
    console.show(&ClientsPage {
        frame: console.frame(),
        console: &console,
        clients,
        agents,
        resources,
    })
}

pub async fn show(console: Arc<Console>) -> Answer {
    let (app, client) = (console.app(), &clients::get(console.app(), console.id()).await?);
    let refusals = clients::refusals(app, &client.id).await?;
    console.show(&ClientPage {
        frame: console.frame(),
        console: &console,
        client,
        is_declared: clients::is_declared(app, &client.id.0),
        refusals,
        app_settings: app_settings(client, &app.settings.issuer, "", ""),
    })
}
