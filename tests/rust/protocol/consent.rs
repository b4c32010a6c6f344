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
    browser.fill("/account", "Remove access", &[]).await.shows(200, "no longer has access");
    app.assert_ended(&tokens).await;
    world.app.assert_live(&own).await;
    browser.open(&address).await.shows(200, "use your account?");
}
