//! What a report and a reset undo, and what they show of the rest.

use crate::support::*;

const ROWS: &str = "[data-way-in] p";

async fn report(world: &World, subject: &str) -> Reply {
    let link = world.mail.take(ADA, subject).await.link();
    world.browser().fill(&link, "Secure my account", &[]).await
}

async fn waiting(world: &World, user: &str) -> Vec<Value> {
    let list = world.order(&format!("GET /users/{user}/recovery-requests")).await;
    list["items"].as_array().unwrap().iter().map(|one| one["lost"].clone()).collect()
}

#[tokio::test]
async fn a_report_removes_the_linked_account_that_its_mail_announced_and_names_the_rest() {
    let (world, providers) = Providers::world(&[]).await;
    let (ada, browser, _) = world.proven_ada().await;
    providers.link(&world, &browser, "google", json!({ "sub": "1", "email": GMAIL })).await;
    providers.link(&world, &browser, "github", json!({ "sub": "666" })).await;
    let link = world.mail.take(ADA, "GitHub was linked").await.link();
    let page = browser.open(&link).await;
    page.shows(200, "The GitHub account that our email was about will be unlinked");
    let rows = browser
        .press(&page, "Secure my account")
        .await
        .shows(200, "Everyone is signed out")
        .texts(ROWS);
    assert!(rows.len() == 1 && rows[0].contains(GMAIL) && rows[0].contains("Added "), "{rows:?}");
    assert_eq!(world.factors(&ada).await, ["google:1"]);
    assert!(world.history(&ada).await.contains(&"provider.unlinked".to_owned()));
}

#[tokio::test]
async fn a_merged_notice_undoes_what_it_announces_too() {
    let (world, providers) = Providers::world(&[("LIMIT_NOTICES_PER_USER", "1/1h")]).await;
    let (ada, thief, _) = world.proven_ada().await;
    providers.link(&world, &thief, "github", json!({ "sub": "666" })).await;
    world.pass(6 * MINUTE).await;
    report(&world, "More has happened").await.shows(200, "Everyone is signed out");
    assert!(world.factors(&ada).await.is_empty());
}

#[tokio::test]
async fn each_mail_can_be_reported_in_any_order_and_a_factor_goes_after_the_wait() {
    let (world, providers) = Providers::world(&[]).await;
    let (ada, thief, _) = world.proven_ada().await;
    providers.link(&world, &thief, "github", json!({ "sub": "666" })).await;
    Totp::added_in(&world, &thief).await;

    report(&world, "New sign-in").await;
    report(&world, "Two-step verification was turned on")
        .await
        .shows(200, "asked to turn off two-step");
    report(&world, "GitHub was linked").await;
    assert_eq!(
        (world.factors(&ada).await, waiting(&world, &ada).await),
        (vec!["totp".to_owned()], vec![json!("authenticator")])
    );
    assert!(
        world
            .mail
            .take(ADA, "is waiting")
            .await
            .text
            .contains("If you used that link, let it go ahead")
    );
    world.pass(3 * DAY).await;
    assert!(world.factors(&ada).await.is_empty());
    assert!(world.mail.take(ADA, "was carried out").await.text.contains("/forgot-password"));
}

#[tokio::test]
async fn the_reset_that_a_report_leads_to_leaves_its_wait_running() {
    let world = World::new().await;
    let (ada, browser, passkey) = world.approver().await;
    Totp::added_in(&world, &browser).await;
    report(&world, "was turned on").await;
    let page = browser
        .choose_password(&world.mail.take(ADA, "Reset your").await.link(), NEW_PASSWORD)
        .await;
    passkey.sign_in(&browser, &page).await.shows(200, "A change to your account is waiting");
    world.pass(3 * DAY).await;
    assert!(!world.factors(&ada).await.contains(&"totp".to_owned()));
}

#[tokio::test]
async fn a_later_passkey_is_not_removed_at_once_and_the_owners_passkey_cancels_the_wait() {
    let world = World::new().await;
    let (ada, browser, own) = world.approver().await;
    world.settled_mail().await;
    Passkey::added_in(&world, &browser).await;
    assert_eq!(report(&world, "A passkey was added").await.texts(ROWS).len(), 2);
    assert_eq!(waiting(&world, &ada).await, ["passkeys"]);
    own.sign_in(&browser, &browser.open("/login").await).await;
    assert!(waiting(&world, &ada).await.is_empty());
}

#[tokio::test]
async fn the_mail_about_one_authenticator_has_no_power_over_the_next() {
    let world = World::new().await;
    let (ada, owner, _) = world.ada().await;
    Totp::added_in(&world, &owner).await;
    let old = world.mail.take(ADA, "was turned on").await.link();
    world.wait(1);
    Totp::added_in(&world, &owner).await;
    world.browser().fill(&old, "Secure my account", &[]).await.shows(200, "Everyone is signed out");
    assert!(waiting(&world, &ada).await.is_empty());
}

#[tokio::test]
async fn a_reset_shows_every_other_way_in_before_the_app_and_each_can_be_removed() {
    let (world, providers) = Providers::world(&[]).await;
    let (ada, thief, _) = world.proven_ada().await;
    providers.link(&world, &thief, "github", json!({ "sub": "666", "email": BOB })).await;
    let totp = Totp::added_in(&world, &thief).await;
    let owner = world.browser();
    let page = owner.open(&world.app.authorize(&[])).await;
    owner.fill(&page.link("Forgot"), "Send the link", &[("email", ADA)]).await;
    let page =
        owner.choose_password(&world.mail.take(ADA, "Reset your").await.link(), NEW_PASSWORD).await;
    let page = totp.enter(&world, &owner, &page).await;

    let rows = page.shows(200, "Are these all yours?").texts(ROWS).join("\n");
    for name in ["Two-step verification", "Recovery codes", "GitHub", BOB, "Added "] {
        assert!(rows.contains(name), "{rows}");
    }
    owner.fill(&page.link("Unlink"), "Unlink", &[]).await.shows(200, "account unlinked");
    assert_eq!(world.factors(&ada).await, ["password", "totp"]);
    assert!(owner.skip_offer(owner.press(&page, "They’re all mine").await).await.has_code());
}

#[tokio::test]
async fn a_confirmation_link_from_a_providers_sign_in_dies_with_every_recovery() {
    for recovery in ["reset", "report", "secure"] {
        let (world, providers) = Providers::world(&[]).await;
        let (ada, owner, _) = world.ada().await;
        let thief = world.browser();
        providers
            .sign_in(&world, &thief, "corp", json!({ "sub": "666", "email_verified": false }))
            .await;
        let kept = world.mail.take(ADA, "Confirm your address").await.link();
        thief.open(&kept).await.shows(200, "Continue as");
        match recovery {
            "reset" => owner.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await,
            "report" => report(&world, "New sign-in").await,
            _ => {
                world
                    .admin(&format!("POST /users/{ada}/secure"), json!({ "since": world.time() }))
                    .await
            }
        };
        thief.open(&kept).await.shows(400, "no longer works");
    }
}
