//! What ends when a credential is removed, replaced or added.

use crate::support::*;

const OFFLINE: [(&str, &str); 1] = [("scope", "openid offline_access")];

/// Tokens that outlive the session, which is then logged out.
async fn leave_with_tokens(world: &World, browser: &Browser) -> Tokens {
    let tokens = world.app.sign_in(browser, ADA, &OFFLINE).await;
    browser.fill("/logout", "Log out", &[]).await;
    let tokens = Tokens::of(&world.app.refresh(&tokens.refresh).await);
    world.app.assert_live(&tokens).await;
    tokens
}

async fn signed_in_by(world: &World, passkey: &Passkey) -> Browser {
    let browser = world.browser();
    passkey.sign_in(&browser, &browser.open("/login").await).await.shows(200, "Your account");
    browser
}

#[tokio::test]
async fn a_removed_passkey_keeps_no_offline_token_or_key_by_logging_out_first() {
    let world = World::new().await;
    world.offer_api_keys().await;
    let (_, first, by_password) = world.ada().await;
    let (kept, stolen) =
        (Passkey::added_in(&world, &first).await, Passkey::added_in(&world, &first).await);
    let (owner, thief) = (signed_in_by(&world, &kept).await, signed_in_by(&world, &stolen).await);
    let (own_key, stolen_key) = (world.api_key(&owner).await, world.api_key(&thief).await);
    let stolen_tokens = leave_with_tokens(&world, &thief).await;
    let own_tokens = leave_with_tokens(&world, &signed_in_by(&world, &kept).await).await;

    owner.post("/account/passkeys/remove", &[("id", &base64url(&stolen.id))]).await;
    world.app.assert_ended(&stolen_tokens).await;
    world.app.assert_live(&own_tokens).await;
    assert!(world.app.is_active(&own_key).await && !world.app.is_active(&stolen_key).await);
    // That session went on to show the stolen passkey.
    world.app.assert_ended(&by_password).await;
}

#[tokio::test]
async fn an_unlinked_google_account_keeps_no_token_and_finishes_no_sign_in() {
    let (world, google) = Google::world(&[]).await;
    let (_, owner, _) = world.ada().await;
    let totp = Totp::added_in(&world, &owner).await;
    let departure = owner.post("/account/google/link", &[]).await;
    google.round_trip(&world, &owner, &departure, json!({})).await;
    let (gone, halfway) = (world.browser(), world.browser());
    totp.enter(&world, &gone, &google.sign_in(&world, &gone, json!({})).await).await;
    let tokens = leave_with_tokens(&world, &gone).await;
    let code_page = google.sign_in(&world, &halfway, json!({})).await;

    owner.remove("Unlink", "Unlink").await.shows(200, "unlinked");
    world.app.assert_ended(&tokens).await;
    totp.enter(&world, &halfway, &code_page).await.shows(400, "start again");
}

#[tokio::test]
async fn a_session_from_before_the_authenticator_ends_with_its_tokens() {
    let world = World::new().await;
    let (_, earlier, tokens) = world.ada().await;
    let offline = leave_with_tokens(&world, &world.visit(ADA).await.0).await;
    let (owner, own) = world.visit(ADA).await;
    Totp::added_in(&world, &owner).await;
    assert!(!earlier.is_signed_in().await);
    world.app.assert_ended(&tokens).await;
    world.app.assert_ended(&offline).await;
    // A copy of this session's cookie may have fetched them.
    world.app.assert_ended(&own).await;
    assert!(owner.open(&world.app.authorize(&[("prompt", "none")])).await.has_code());
}

#[tokio::test]
async fn a_copied_cookie_on_the_owners_ip_keeps_no_token_through_a_password_change() {
    let world = World::new().await;
    let (_, owner, own) = world.ada().await;
    let copy = owner.stolen();
    let stolen = world.app.sign_in(&copy, ADA, &OFFLINE).await;
    let unredeemed = copy.open(&world.app.authorize(&[])).await.code();
    owner.choose_password("/account/password", NEW_PASSWORD).await.shows(200, "Password changed");
    for tokens in [stolen, own] {
        world.app.assert_ended(&tokens).await;
    }
    world.app.redeem(&unredeemed, &[]).await.is_refused(400, "invalid_grant");
    assert!(!copy.is_signed_in().await);
    let silently = owner.open(&world.app.authorize(&[("prompt", "none")])).await;
    world.app.assert_live(&world.app.finish(&silently).await).await;
}

#[tokio::test]
async fn an_api_key_ends_with_what_proved_it_and_with_nothing_else() {
    let world = World::new().await;
    world.offer_api_keys().await;
    let (ada, first, _) = world.ada().await;
    let by_password = world.api_key(&first).await;
    let passkey = Passkey::added_in(&world, &first).await;
    let owner = signed_in_by(&world, &passkey).await;
    let by_passkey = world.api_key(&owner).await;
    let active =
        async || [world.app.is_active(&by_password).await, world.app.is_active(&by_passkey).await];

    owner.choose_password("/account/password", NEW_PASSWORD).await;
    assert_eq!(active().await, [false, true]);
    world.order(&format!("DELETE /users/{ada}/factors/passkey:{}", base64url(&passkey.id))).await;
    assert_eq!(active().await, [false, false]);
    let history = world.history(&ada).await;
    assert_eq!(history.iter().filter(|kind| *kind == "api_key.revoked").count(), 2);
}
