//! Consent for third-party clients.

use crate::support::*;

#[tokio::test]
async fn consent_is_asked_remembered_and_asked_again_for_more() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let app =
        world.add_client("budget", json!({ "name": "Budget <b>", "third_party": true })).await;
    let email = [("scope", "openid email")];
    assert_eq!(
        browser.open(&app.authorize(&[("prompt", "none")])).await.returned_error(),
        "consent_required"
    );
    let page = browser.open(&app.authorize(&email)).await;
    assert_eq!(
        page.shows(200, "Let Budget <b> use your account?").texts("li"),
        ["Know who you are", "See your email address"]
    );
    assert_eq!(browser.press(&page, "Deny").await.returned_error(), "access_denied");

    assert!(browser.fill(&app.authorize(&email), "Allow", &[]).await.has_code());
    assert!(browser.open(&app.authorize(&email)).await.has_code());
    for more in [
        ("scope", "openid profile"),
        ("scope", "openid offline_access"),
        ("claims", r#"{"userinfo":{"name":null}}"#),
        ("prompt", "consent"),
    ] {
        browser
            .open(&app.authorize(&overlay(&email, &[more])))
            .await
            .shows(200, "use your account?");
    }
    assert!(browser.open(&world.app.authorize(&[("prompt", "consent")])).await.has_code());
}

#[tokio::test]
async fn only_the_allow_button_of_a_signed_in_user_consents() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (app, browser) =
        (world.add_client("budget", json!({ "third_party": true })).await, world.browser());
    let page = browser.open(&app.authorize(&[])).await;
    let choose = async |choice| {
        browser
            .post("/login/choice", &[("attempt", &page.field("attempt")), ("choice", choice)])
            .await
    };
    choose("consent").await.shows(200, "Sign in to budget");
    browser.enter(&page, ADA, PASSWORD).await.shows(200, "use your account?");
    for other in ["accept", "skip"] {
        choose(other).await.shows(200, "use your account?");
    }
}

#[tokio::test]
async fn taking_consent_back_ends_the_clients_tokens() {
    let world = World::new().await;
    let (_, browser, own) = world.ada().await;
    let app = world.add_client("budget", json!({ "third_party": true })).await;
    let address = app.authorize(&[("scope", "openid offline_access")]);
    let tokens = app.finish(&browser.fill(&address, "Allow", &[]).await).await;
    browser.fill("/account/apps", "Remove access", &[]).await.shows(200, "no longer has access");
    app.assert_ended(&tokens).await;
    world.app.assert_live(&own).await;
    browser.open(&address).await.shows(200, "use your account?");
}

#[tokio::test]
async fn even_a_request_for_nothing_needs_consent() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let app = world.add_client("budget", json!({ "third_party": true })).await;
    let address = app.authorize(&[("scope", "")]);
    let page = browser.open(&address).await;
    assert_eq!(page.texts("li"), ["Know which account is yours"]);
    assert!(
        browser.press(&page, "Allow").await.has_code() && browser.open(&address).await.has_code()
    );
}

#[tokio::test]
async fn what_is_unticked_is_in_no_token_and_is_asked_again() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let app = world.add_client("budget", json!({ "third_party": true })).await;
    let scope = "openid email offline_access";
    let address = app.authorize(&[
        ("scope", scope),
        ("claims", r#"{"id_token":{"name":null,"email":null}}"#),
        ("prompt", "consent"),
    ]);
    let whole = app.finish(&browser.fill(&address, "Allow", &[]).await).await;
    assert_eq!(claims(&whole.id)["name"], "Ada");

    // `roles` was not asked for, so no form can add it.
    let ticks = [("scope", "email"), ("scope", "roles")];
    let first = app.finish(&browser.fill(&address, "Allow", &ticks).await).await;
    let again =
        [("grant_type", "refresh_token"), ("refresh_token", &first.refresh), ("scope", scope)];
    for tokens in [&first, &Tokens::of(&app.call("token", &again).await)] {
        assert_eq!(claims(&tokens.access)["scope"], "openid email");
        assert_eq!(
            [&claims(&tokens.id)["email"], &claims(&tokens.id)["name"]],
            [&json!(ADA), &Value::Null]
        );
    }
    app.assert_ended(&whole).await;
    browser.open(&app.authorize(&[("scope", scope)])).await.shows(200, "use your account?");
    assert!(browser.open(&app.authorize(&[("scope", "openid email")])).await.has_code());
}

#[tokio::test]
async fn consent_to_a_resource_shows_its_sentences_and_covers_no_other() {
    const REPORTS: &str = "https://reports.example.test";
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    world.add_resource(LEDGER).await;
    world.add_resource(REPORTS).await;
    let settings = json!({ "third_party": true, "resources": [LEDGER, REPORTS] });
    let app = world.add_client("budget", settings).await;
    let ask = async |resource, scope| {
        browser.open(&app.authorize(&[("resource", resource), ("scope", scope)])).await
    };
    let page = ask(LEDGER, "read write").await;
    assert_eq!(page.texts("dd"), [ADA, LEDGER, "app.example.test"]);
    assert_eq!(page.texts("li"), ["Read your <ledger>", "Use the permission “write”"]);
    browser.submit(&page, "Allow", &[("scope", "")]).await.shows(400, "Choose at least one");
    assert!(browser.press(&page, "Allow").await.has_code());
    assert!(browser.press(&ask(REPORTS, "read").await, "Allow").await.has_code());
    assert!(ask(LEDGER, "write").await.has_code());
    ask(REPORTS, "write").await.shows(200, "use your account?");
}

#[tokio::test]
async fn the_owner_and_support_see_the_last_use_and_can_end_it() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    world.add_resource(LEDGER).await;
    let app =
        world.add_client("budget", json!({ "third_party": true, "resources": [LEDGER] })).await;
    let code = browser.fill(&app.authorize(&[("scope", "read")]), "Allow", &[]).await.code();
    let last_use = async || {
        let row = browser.open("/account/apps").await.texts("[data-consent] p").concat();
        assert!(row.starts_with("budget Read your <ledger>"), "{row}");
        row.split_once("Last used: ").map(|(_, at)| at.to_owned())
    };
    assert_eq!(last_use().await, None);
    let tokens = Tokens::plain(&app.redeem(&code, &[]).await);
    assert_eq!(last_use().await.unwrap(), "just now");
    world.wait(2 * MINUTE);
    assert_eq!(last_use().await.unwrap(), "2 minutes ago");
    let minute = || format!(", {} UTC", &world.time()[11..16]);
    let before = minute();
    assert!(world.app.is_active(&tokens.access).await);
    let called = [before, minute()];
    assert_eq!(last_use().await.unwrap(), "just now");

    let support = world.operator("support").await;
    let page = support.look_at(&ada).await;
    let text = page.text();
    let shown = text
        .split_once("Allowed: read. Last used ")
        .unwrap()
        .1
        .split_inclusive("UTC")
        .next()
        .unwrap();
    assert!(called.iter().any(|at| shown.ends_with(at)), "{shown}");
    support.browser.press(&page, "Remove access").await.shows(200, "Removed.");
    assert!(!world.app.is_active(&tokens.access).await);
}

#[tokio::test]
async fn no_consent_outlives_a_reset() {
    let world = World::new().await;
    let (_, intruder, _) = world.ada().await;
    let app = world.add_client("budget", json!({ "third_party": true })).await;
    assert!(intruder.fill(&app.authorize(&[]), "Allow", &[]).await.has_code());
    let owner = world.browser();
    owner.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    owner.open(&app.authorize(&[])).await.shows(200, "use your account?");
}

#[tokio::test]
async fn a_page_that_names_one_user_answers_for_no_other() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    world.add_user(BOB).await;
    let app =
        world.add_client("budget", json!({ "third_party": true, "device_grant": true })).await;
    let pages = [
        (browser.open(&app.authorize(&[])).await, "Allow"),
        (browser.enter_device_code(&app.ask_as_device("openid").await.1).await, "Allow"),
        (
            browser.open(&world.app.authorize(&[("prompt", "select_account")])).await,
            "Continue with",
        ),
    ];
    browser.try_password(BOB, PASSWORD).await;
    for (page, button) in &pages {
        browser.press(page.shows(200, ADA), button).await.shows(200, BOB);
    }
    assert_eq!(world.database.count("grants").await, 0);
}

#[tokio::test]
async fn a_claim_asked_for_by_name_does_not_bring_an_unticked_scope_back() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let app = world.add_client("budget", json!({ "third_party": true })).await;
    let asked = [("scope", "openid roles"), ("claims", r#"{"userinfo":{"roles":null}}"#)];
    assert!(browser.fill(&app.authorize(&asked), "Allow", &[("scope", "roles")]).await.has_code());
    browser
        .open(&app.authorize(&[("scope", "openid profile")]))
        .await
        .shows(200, "use your account?");
}
