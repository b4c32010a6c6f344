//! Clients that nobody registered.

mod barred_hosts;
mod closing;
mod documents;
mod levels;
mod reach;
mod registration;

use crate::support::*;

const ON: (&str, &str) = ("DYNAMIC_CLIENTS", "on");
const LOOPBACK: &str = "http://localhost:51234/callback";

/// With one open resource, and a browser in which Ada is signed in.
async fn open_world(settings: &[(&str, &str)]) -> (World, Browser) {
    let world = World::with(&[&[ON], settings].concat()).await;
    world.add_resource(LEDGER).await;
    let browser = world.ada().await.1;
    (world, browser)
}

async fn allow(agent: &App, browser: &Browser, scope: &str) -> Tokens {
    let address = agent.authorize(&[("scope", scope), ("resource", LEDGER)]);
    Tokens::plain(&agent.redeem(&browser.fill(&address, "Allow", &[]).await.code(), &[]).await)
}
