//! The account page.

use crate::support::*;

const MOVED: &str = "moved@example.com";

#[tokio::test]
async fn a_new_name_reaches_the_app() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    assert_eq!(
        browser.open("/account").await.link("Back to Example Bank"),
        "https://app.example.test"
    );
    browser.fill("/account", "Save name", &[("name", " ")]).await.shows(400, "Enter a name");
    browser.fill("/account", "Save name", &[("name", " Ada L ")]).await.shows(200, "Name saved");
    assert_eq!(world.app.userinfo(&tokens.access).await.ok()["name"], "Ada L");
}

#[tokio::test]
async fn a_new_password_ends_the_other_sessions() {
    let world = World::new().await;
    let (_, browser, own) = world.ada().await;
    let (copy, (other, others), link) =
        (browser.stolen(), world.visit(ADA).await, world.reset_link(ADA).await);
    browser.choose_password("/account/password", NEW_PASSWORD).await.shows(200, "Password changed");
    world.app.assert_ended(&own).await;
    world.app.assert_ended(&others).await;
    assert!(browser.is_signed_in().await);
    assert!(!other.is_signed_in().await && !copy.is_signed_in().await);
    assert_eq!(world.browser().open(&link).await.status, 400);
    world.mail.take(ADA, "Your password was changed").await;
    world.browser().try_password(ADA, NEW_PASSWORD).await.shows(200, "Your account");
}

#[tokio::test]
async fn anything_sensitive_needs_a_sign_in_from_the_last_five_minutes() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    world.admin("PATCH /clients/bank", json!({ "api_scopes": ["read"] })).await.ok();
    world.wait(4 * MINUTE);
    browser.open("/account/password").await.shows(200, "Change your password");
    world.wait(MINUTE + 1);
    world.app.refresh(&tokens.refresh).await.ok();
    let fields =
        [("email", MOVED), ("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)];
    for action in [
        "email",
        "password",
        "password/remove",
        "delete",
        "export",
        "api-keys",
        "passkeys",
        "passkeys/rename",
        "passkeys/remove",
        "google/link",
        "google/unlink",
        "authenticator/off",
        "recovery-codes",
    ] {
        browser
            .post(&format!("/account/{action}"), &fields)
            .await
            .shows(200, "Confirm that it’s you");
        world
            .browser()
            .post(&format!("/account/{action}"), &fields)
            .await
            .shows(200, "Sign in to Anteroom");
    }
    browser.open("/account/authenticator").await.shows(200, "Confirm that it’s you");
    assert_eq!(browser.post("/account/passkeys/options", &[]).await.json()["signInFirst"], true);
    browser
        .enter(&browser.open("/account/password").await, ADA, PASSWORD)
        .await
        .shows(200, "Change your password");
    world.app.assert_live(&Tokens::of(&world.app.refresh(&tokens.refresh).await)).await;
}

#[tokio::test]
async fn an_address_changes_only_once_confirmed_and_old_links_die() {
    let world = World::new().await;
    let (ada, browser, tokens) = world.proven_ada().await;
    let reset = world.reset_link(ADA).await;
    browser.fill("/account/email", "Send the link", &[("email", MOVED)]).await;
    let link = world.mail.take(MOVED, "Confirm your new address").await.link();
    let page = browser.open(&link).await;
    world.add_user(BOB).await;
    for someone_else in [world.browser(), world.visit(BOB).await.0] {
        someone_else.fill(&link, "Confirm this address", &[]).await.shows(400, "Sign in first");
    }
    assert_eq!(world.app.userinfo(&tokens.access).await.ok()["email"], ADA);
    browser.press(&page, "Confirm this address").await.shows(200, "Address changed");
    assert_eq!(claims(&world.visit(MOVED).await.1.id)["sub"], ada);
    assert_eq!(world.browser().try_password(ADA, PASSWORD).await.status, 400);
    assert_eq!([browser.open(&link).await.status, browser.open(&reset).await.status], [400, 400]);
}

#[tokio::test]
async fn an_address_that_was_taken_meanwhile_is_refused() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    browser.fill("/account/email", "Send the link", &[("email", MOVED)]).await;
    let link = world.mail.take(MOVED, "Confirm your new address").await.link();
    world.add_user(MOVED).await;
    browser.fill(&link, "Confirm this address", &[]).await.shows(409, "already belongs");
}

#[tokio::test]
async fn a_new_browser_is_reported_and_this_wasnt_me_shuts_it_out() {
    let world = World::new().await;
    let (_, owner, own) = world.ada().await;
    world.settled_mail().await;
    owner.try_password(ADA, PASSWORD).await;
    assert!(world.settled_mail().await.is_empty());

    let (thief, stolen) = world.visit(ADA).await;
    let link = world.mail.take(ADA, "New sign-in").await.link();
    let page = owner.open(&link).await;
    world.app.assert_live(&stolen).await;
    owner.press(&page, "Secure my account").await.shows(200, "Everyone is signed out");
    for tokens in [stolen, own] {
        world.app.assert_ended(&tokens).await;
    }
    assert_eq!(
        [thief.try_password(ADA, PASSWORD).await.status, owner.open(&link).await.status],
        [400, 400]
    );
    owner.choose_password(&world.mail.take(ADA, "Reset your").await.link(), NEW_PASSWORD).await;
    assert!(owner.is_signed_in().await);
}

#[tokio::test]
async fn an_owner_ends_one_session_or_all_but_never_anothers() {
    let world = World::new().await;
    let (_, browser, own) = world.ada().await;
    world.add_user(BOB).await;
    let (other, (_, bobs)) = (world.browser(), world.visit(BOB).await);
    let others = world.app.sign_in(&other, ADA, &[("scope", "openid offline_access")]).await;
    browser
        .post("/account/sessions/end", &[("id", claims(&bobs.id)["sid"].as_str().unwrap())])
        .await
        .shows(404, "no longer exists");
    assert_eq!(
        browser
            .fill("/account/devices", "End", &[])
            .await
            .shows(200, "Session ended")
            .texts("[data-session]")
            .len(),
        1
    );
    world.app.assert_ended(&others).await;
    world.app.assert_live(&own).await;

    let (_, third) = world.visit(ADA).await;
    browser
        .fill("/account/devices", "Log out everywhere", &[])
        .await
        .shows(200, "logged out everywhere");
    for tokens in [own, third] {
        world.app.assert_ended(&tokens).await;
    }
    world.app.assert_live(&bobs).await;
}

/// A MaxMind-format database that puts the upper half of IPv4 in Lisbon.
fn geoip_database() -> Vec<u8> {
    let text = |text: &str| [&[0x40 | text.len() as u8], text.as_bytes()].concat();
    let map = |members: &[(&str, Vec<u8>)]| {
        let members = members.iter().map(|(name, value)| [text(name), value.clone()].concat());
        std::iter::once(vec![0xe0 | members.len() as u8])
            .chain(members)
            .collect::<Vec<_>>()
            .concat()
    };
    let named = |name| map(&[("names", map(&[("en", text(name))]))]);
    let metadata = map(&[
        ("binary_format_major_version", vec![0xa1, 2]),
        ("binary_format_minor_version", vec![0xa0]),
        ("build_epoch", vec![0x01, 0x02, 1]),
        ("database_type", text("Test-City")),
        ("description", map(&[])),
        ("ip_version", vec![0xa1, 4]),
        ("languages", vec![0x00, 0x04]),
        ("node_count", vec![0xc1, 1]),
        ("record_size", vec![0xa1, 24]),
    ]);
    let (one_node, place) =
        ([0, 0, 1, 0, 0, 17], map(&[("city", named("Lisbon")), ("country", named("Portugal"))]));
    [&one_node[..], &[0; 16], &place, b"\xab\xcd\xefMaxMind.com", &metadata].concat()
}

#[tokio::test]
async fn sessions_show_browser_address_place_and_last_use() {
    let mut world = World::new().await;
    let file = world.file("places.mmdb", geoip_database());
    world.restart_with(&[("GEOIP_FILE", &file), ("TRUSTED_PROXIES", "127.0.0.1")]).await;
    world.add_user(ADA).await;
    world.browser().with_header("x-forwarded-for", "2001:db8::1").try_password(ADA, PASSWORD).await;
    let browser = world.browser().with_header("x-forwarded-for", "203.0.113.7");
    browser.try_password(ADA, PASSWORD).await;
    let sessions = browser.open("/account/devices").await.texts("[data-session]");
    assert!(
        sessions[0].starts_with(
            "Firefox on Linux This browser 203.0.113.7 (Lisbon, Portugal) · Last used"
        ),
        "{sessions:?}"
    );
    assert!(sessions[1].starts_with("Firefox on Linux 2001:db8::1 · Last used"), "{sessions:?}");
}

#[tokio::test]
async fn the_history_shows_sign_ins_failures_and_changes_for_the_retention() {
    let world = World::with(&[("HISTORY_RETENTION", "2d")]).await;
    let (ada, browser, _) = world.ada().await;
    world.browser().try_password(ADA, "a wrong password").await;
    browser.fill("/account", "Save name", &[("name", "A")]).await;
    assert_eq!(
        browser.open("/account/activity").await.texts(".events strong"),
        ["Name changed (before: Ada)", "Failed sign-in", "Signed in (password)", "Account created"]
    );
    world.wait(2 * DAY);
    assert!(browser.open("/account/activity").await.texts(".events li").is_empty());
    world.maintain().await;
    assert!(world.history(&ada).await.is_empty());
}

#[tokio::test]
async fn the_download_has_the_owners_data_and_no_secret() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let (totp, _) =
        (Totp::added_in(&world, &browser).await, Passkey::added_in(&world, &browser).await);
    let reply = browser.fill("/account", "Download my data", &[]).await;
    assert!(reply.header("content-disposition").unwrap().starts_with("attachment"));
    let data = reply.ok();
    assert_eq!(
        [&data["id"], &data["email"], &data["sessions"][0]["user_agent"]],
        [&ada, ADA, FIREFOX]
    );
    assert!(
        data["two_step_verification"] == true
            && data["passkeys"][0]["name"].is_string()
            && data["history"][3].is_object()
    );
    assert!(
        !reply.body.contains("argon2")
            && !reply.body.contains(&totp.key)
            && !reply.body.contains("ar_")
    );
}

#[tokio::test]
async fn deleting_an_account_leaves_only_its_id_in_the_history() {
    let world = World::new().await;
    let (ada, browser, tokens) = world.proven_ada().await;
    world.move_address(&browser, MOVED).await;
    world.prove(&browser).await;
    browser.fill("/account/delete", "Delete my account", &[]).await.shows(200, "Account deleted");
    world.app.assert_ended(&tokens).await;
    assert!(world.settled_mail().await.iter().any(|mail| mail.subject.contains("was deleted")));
    let left = world.database.dump().await;
    assert!([ADA, MOVED, "Firefox", "argon2"].iter().all(|trace| !left.contains(trace)), "{left}");
    assert_eq!(world.history(&ada).await.last().unwrap(), "user.deleted");
    assert_ne!(world.add_user(MOVED).await, ada);
}

#[tokio::test]
async fn a_new_password_forgets_the_other_browsers() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let (thief, _) = world.visit(ADA).await;
    owner.choose_password("/account/password", NEW_PASSWORD).await;
    world.settled_mail().await;
    for (browser, reports) in [(owner, 0), (thief, 1)] {
        browser.try_password(ADA, NEW_PASSWORD).await;
        assert_eq!(world.settled_mail().await.len(), reports);
    }
}
