//! A session makes nothing that outlasts it without a fresh sign-in.

use crate::support::*;

const OFFLINE: [(&str, &str); 1] = [("scope", "openid offline_access")];

async fn open_to_all() -> (World, Providers) {
    let (world, providers) = Providers::world(&[("DYNAMIC_CLIENTS", "on")]).await;
    world.admin("PATCH /clients/bank", json!({ "device_grant": true })).await.ok();
    world.add_resource(LEDGER).await;
    (world, providers)
}

/// The first page of each way to lasting access.
async fn requests(world: &World, browser: &Browser) -> [Reply; 3] {
    let (_, link) = world.app.ask_as_device("openid").await;
    [
        browser.enter_device_code(&link).await,
        browser.open(&world.register(json!({})).await.authorize(&[])).await,
        browser.open(&world.app.authorize(&OFFLINE)).await,
    ]
}

#[tokio::test]
async fn a_session_that_was_left_open_allows_no_device_agent_or_offline_access() {
    let (world, _) = open_to_all().await;
    let (_, browser, _) = world.ada().await;
    let shown_in_time = requests(&world, &browser).await;
    world.wait(5 * MINUTE + 1);
    for page in &shown_in_time[..2] {
        browser.press(page, "Allow").await.shows(200, "Confirm that it’s you");
    }
    let late = requests(&world, &browser).await;
    for page in &late {
        let consent = [("attempt", &*page.field("attempt")), ("choice", "consent")];
        browser.post("/login/choice", &consent).await.shows(200, "Confirm that it’s you");
    }
    let silent = browser.open(&world.app.authorize(&[OFFLINE[0], ("prompt", "none")])).await;
    assert_eq!(silent.returned_error(), "login_required");
    assert!(browser.open(&world.app.authorize(&[])).await.has_code());
    assert_eq!(world.database.count("consents").await, 0);
    assert!(browser.enter(&late[2], ADA, PASSWORD).await.has_code());
}

#[tokio::test]
async fn a_providers_sign_in_is_fresh_enough_only_if_it_opened_the_session() {
    let (world, providers) = open_to_all().await;
    let (_, owner, _) = world.proven_ada().await;
    providers.link(&world, &owner, "github", json!({ "sub": "7" })).await;
    let browser = world.browser();
    providers.sign_in(&world, &browser, "github", json!({ "sub": "7" })).await;
    assert!(browser.open(&world.app.authorize(&OFFLINE)).await.has_code());

    world.wait(6 * MINUTE);
    let departure = browser.post("/login/with/github", &[]).await;
    providers.round_trip(&world, &browser, &departure, json!({ "sub": "7" })).await;
    browser.open(&world.app.authorize(&OFFLINE)).await.shows(200, "Confirm that it’s you");
}

#[tokio::test]
async fn offline_access_is_listed_and_can_be_removed_and_a_public_apps_is_mailed() {
    let world = World::new().await;
    let phone = world.add_client("phone", json!({ "name": "Pocket Bank", "public": true })).await;
    let (_, browser, _) = world.ada().await;
    assert!(browser.open("/account/apps").await.texts("[data-consent]").is_empty());
    let mut held = Vec::new();
    for app in [&world.app, &phone] {
        held.push(app.finish(&browser.open(&app.authorize(&OFFLINE)).await).await);
    }
    world.mail.take(ADA, "was given access that lasts").await;
    let page = browser.open("/account/apps").await;
    assert_eq!(
        page.shows(200, "Keep this access after you log out").texts("[data-consent] strong"),
        ["Example Bank", "Pocket Bank"]
    );

    browser.press(&page, "Remove access: Pocket Bank").await.shows(200, "no longer has access");
    assert_eq!(phone.refresh(&held[1].refresh).await.status, 400);
    assert_eq!(world.app.refresh(&held[0].refresh).await.status, 200);
}

#[tokio::test]
async fn its_use_keeps_no_browser_signed_in() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let mut tokens = world.app.finish(&browser.open(&world.app.authorize(&OFFLINE)).await).await;
    for _ in 0..2 {
        world.wait(4 * DAY);
        tokens = Tokens::of(&world.app.refresh(&tokens.refresh).await);
    }
    assert!(!browser.is_signed_in().await);
}

#[tokio::test]
async fn logging_out_everywhere_ends_api_keys_unless_that_is_unticked() {
    let world = World::new().await;
    world.offer_api_keys().await;
    let (_, browser, _) = world.ada().await;
    let key = world.api_key(&browser).await;
    let page = browser.open("/account/devices").await;
    assert_eq!(page.attributes("[name=api_keys][checked]", "value"), ["end"]);
    browser.press(&page, "Log out everywhere").await.shows(200, "logged out everywhere");
    assert!(world.app.is_active(&key).await);
    browser.try_password(ADA, PASSWORD).await;
    browser.fill("/account/devices", "Log out everywhere", &[("api_keys", "end")]).await;
    assert!(!world.app.is_active(&key).await);
}

#[tokio::test]
async fn a_late_authenticator_takes_proof_again_and_keeps_its_qr_code() {
    let world = World::new().await;
    let (ada, browser, _) = world.proven_ada().await;
    let page = browser.open("/account/authenticator").await;
    let totp = Totp::shown_on(&page);
    world.wait(5 * MINUTE + 1);
    let reloaded = browser.open(&page.field("here")).await;
    assert!(!reloaded.shows(200, "Confirm that it’s you").body.contains(&totp.key));
    let asked = browser.submit(&page, "Turn on", &[("code", &totp.at(world.now()))]).await;
    assert_eq!(world.factors(&ada).await, ["password"]);

    let page = world.confirm_by_mail(&browser, &browser.enter(&asked, ADA, PASSWORD).await).await;
    browser
        .submit(&page, "Turn on", &[("code", &totp.at(world.now()))])
        .await
        .shows(200, "Save your recovery codes");
}

#[tokio::test]
async fn a_providers_page_that_was_left_open_links_nothing() {
    let (world, providers) = Providers::world(&[]).await;
    let (ada, browser, _) = world.proven_ada().await;
    let departure = browser.post("/account/with/github/link", &[]).await;
    world.wait(5 * MINUTE + 1);
    providers
        .round_trip(&world, &browser, &departure, json!({ "sub": "666" }))
        .await
        .shows(200, "Confirm that it’s you");
    assert_eq!(world.factors(&ada).await, ["password"]);
}

#[tokio::test]
async fn no_form_that_was_left_open_acts_on_whoever_has_signed_in_since() {
    let (world, _) = Providers::world(&[]).await;
    world.offer_api_keys().await;
    let (_, browser, _) = world.approver().await;
    world.api_key(&browser).await;
    world.visit(ADA).await;
    let mut forms = Vec::new();
    for path in [
        "/account",
        "/account/security",
        "/account/devices",
        "/account/apps",
        "/account/email",
        "/account/password",
        "/account/delete",
        "/account/authenticator",
        "/account/api-keys",
        "/account/continue?to=password/remove",
        "/logout",
    ] {
        forms.extend(
            browser.open(path).await.forms().into_iter().filter(|form| form.action != "/language"),
        );
    }
    let bob = world.add_user(BOB).await;
    browser.try_password(BOB, PASSWORD).await;
    world.prove(&browser).await;
    let before = world.history(&bob).await;

    assert!(forms.len() > 20 && forms.iter().any(|form| form.action == "/account/delete"));
    for form in forms {
        let fields =
            Vec::from_iter(form.hidden.iter().map(|(name, value)| (name.as_str(), value.as_str())));
        browser
            .send(browser.posting(&form.action, &fields))
            .await
            .shows(409, "for another account");
    }
    assert!(world.history(&bob).await == before && browser.is_signed_in().await);
}

#[tokio::test]
async fn nor_does_a_form_of_the_console() {
    let world = World::new().await;
    let (first, second) =
        (world.named_operator("cy", "admin").await, world.operator("admin").await);
    let ada = world.add_user(ADA).await;
    let page = first.look_at(&ada).await;
    let deletion = first.open(&format!("/user/delete?id={ada}")).await;
    first.browser.post("/logout", &[]).await;
    second.passkey.sign_in(&first.browser, &first.browser.open("/login").await).await;
    first.browser.press(&page, "Mail a reset link").await.shows(409, "for another account");
    first.browser.press(&deletion, "Delete for good").await.shows(409, "for another account");
    assert_eq!(world.order(&format!("GET /users/{ada}")).await["email"], ADA);
}
