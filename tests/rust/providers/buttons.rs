//! Providers on the sign-in page and on the account page.

use super::*;

#[tokio::test]
async fn each_has_a_button_with_a_mark_and_google_lets_the_user_choose() {
    let (world, _providers) = Providers::world(&[]).await;
    let browser = world.browser();
    for address in ["/login", "/signup"] {
        let labels = ["Google", "Corp <ID>", "Microsoft", "Apple", "GitHub"]
            .map(|name| format!("Continue with {name}"));
        assert_eq!(browser.open(address).await.texts("button:has(svg.mark)"), labels);
    }
    let departure = browser.fill("/login", "Continue with Google", &[]).await;
    assert_eq!(departure.param("prompt").unwrap(), "select_account");
    assert_eq!(departure.param("redirect_uri").unwrap(), format!("{ISSUER}/login/google/callback"));
    assert_eq!(browser.post("/login/with/nobody", &[]).await.status, 404);
}

#[tokio::test]
async fn the_last_way_is_marked_and_says_nothing_of_an_account() {
    let (world, providers) = Providers::world(&[]).await;
    let (_, browser, _) = world.ada().await;
    let marked = async || {
        browser.post("/logout", &[]).await;
        browser.open("/login").await.texts("button[aria-describedby=last-used]")
    };
    let passkey = Passkey::added_in(&world, &browser).await;
    assert_eq!(marked().await, ["Sign in"]);
    passkey.sign_in(&browser, &browser.open("/login").await).await;
    browser.try_password(ADA, "a wrong password").await;
    assert_eq!(marked().await, ["Use a passkey"]);
    providers.sign_in(&world, &browser, "github", json!({ "email": "nobody@example.org" })).await;
    assert_eq!(marked().await, ["Continue with GitHub"]);
    assert_eq!(browser.jar.lock().unwrap()["__Host-anteroom_way"], "github");
    assert!(
        !world.browser().try_password(ADA, "a wrong password").await.text().contains("Last used")
    );
}

#[tokio::test]
async fn a_client_can_send_its_user_straight_to_one() {
    let (world, providers) = Providers::world(&[]).await;
    let (browser, straight) = (world.browser(), [("provider", "github"), ("prompt", "create")]);
    let departure = browser.open(&world.app.push(&straight).await).await;
    user_of(&world, &browser, providers.round_trip(&world, &browser, &departure, json!({})).await)
        .await;
    assert!(browser.open(&world.app.authorize(&straight[..1])).await.has_code());

    let stranger = world.browser();
    stranger.open(&world.app.authorize(&[("provider", "nobody")])).await.shows(200, "Sign in to");
    let silent = stranger.open(&world.app.authorize(&[straight[0], ("prompt", "none")])).await;
    assert_eq!(silent.returned_error(), "login_required");
    let departure = stranger.open(&world.app.authorize(&straight[..1])).await;
    let cancel = [("state", departure.param("state").unwrap()), ("error", "access_denied".into())];
    let page = providers.come_back(&world, &stranger, &departure, &cancel).await;
    page.shows(200, "GitHub sign-in was cancelled").shows(200, "Sign in to Example Bank");
}

#[tokio::test]
async fn each_is_linked_and_unlinked_with_full_proof_and_takes_only_its_own_sessions() {
    let (world, providers) = Providers::world(&[]).await;
    let (ada, browser, _) = world.ada().await;
    let asked = browser.fill("/account/security", "Link Apple", &[]).await;
    let departure =
        browser.press(&world.confirm_by_mail(&browser, &asked).await, "Link Apple").await;
    providers
        .round_trip(&world, &browser, &departure, json!({ "email": null }))
        .await
        .shows(200, "Apple account linked");
    providers.link(&world, &browser, "github", json!({})).await.shows(200, "GitHub account linked");
    world.add_user(BOB).await;
    let (bobs, _) = world.visit(BOB).await;
    world.prove(&bobs).await;
    providers
        .link(&world, &bobs, "github", json!({}))
        .await
        .shows(409, "That GitHub account is linked to another");

    let (by_apple, by_github) = (world.browser(), world.browser());
    providers.sign_in(&world, &by_apple, "apple", json!({})).await;
    providers.sign_in(&world, &by_github, "github", json!({})).await;
    browser.open("/account/activity").await.shows(200, "Signed in (GitHub)");
    world.wait(10 * MINUTE);
    let asked = browser.remove("Unlink: GitHub", "Unlink").await;
    assert_eq!(asked.texts("button.provider"), ["Continue with Apple", "Continue with GitHub"]);
    let page = world.confirm_by_mail(&browser, &browser.enter(&asked, ADA, PASSWORD).await).await;
    browser
        .press(page.shows(200, "Unlink this GitHub account?"), "Unlink")
        .await
        .shows(200, "GitHub account unlinked");
    assert!(by_apple.is_signed_in().await && !by_github.is_signed_in().await);
    world.order(&format!("DELETE /users/{ada}/factors/apple:1001")).await;
    assert_eq!(world.factors(&ada).await, ["password"]);
    world.mail.take(ADA, "An account at Apple was unlinked").await;
}

#[tokio::test]
async fn a_link_to_a_provider_that_is_gone_is_no_way_in_to_rely_on() {
    let (mut world, providers) = Providers::world(&[]).await;
    let (_, browser, _) = world.proven_ada().await;
    providers.link(&world, &browser, "github", json!({})).await.shows(200, "Remove password");
    providers.file(|text| text.split("[providers.github]").next().unwrap().to_owned());
    world.restart_with(&[]).await;
    browser.post("/account/password/remove", &[]).await.shows(409, "last way to sign in");
}
