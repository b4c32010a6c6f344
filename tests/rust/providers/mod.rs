//! Upstream providers of every kind, against stand-ins on loopback. `sign_in/google.rs` has Google's own rules.

mod addresses;
mod buttons;
mod errors;
mod general;
mod habits;
mod imported_links;
mod providers_file;
mod trips;

use crate::support::*;

/// Who the app is told has signed in.
async fn user_of(world: &World, browser: &Browser, page: Reply) -> Value {
    claims(&world.app.finish(&browser.skip_offer(page).await).await.id)
}

/// What a new browser is shown when it comes back.
async fn arrival(world: &World, providers: &Providers, id: &str, changes: Value) -> Reply {
    providers.sign_in(world, &world.browser(), id, changes).await
}

const NEW_ACCOUNT: &str = "Sign in faster";
const BY_MAIL: &str = "Check your email";
const FAILED: &str = "sign-in didn’t work";
