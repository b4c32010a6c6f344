//! What particular migrations make of the rows that they find.

use super::{WHEN, restored};
use crate::support::*;

#[tokio::test]
async fn an_api_key_of_schema_1_takes_its_clients_level() {
    let (mut world, _) = restored(1).await;
    let raised = r#"replace(settings, '"min_acr":"pwd"', '"min_acr":"mfa"')"#;
    world.database.execute(&format!("UPDATE clients SET settings = {raised}")).await;
    world.start().await;
    assert_eq!(world.database.value("SELECT level FROM api_keys").await, "mfa");
}

#[tokio::test]
async fn the_history_of_schema_2_dates_its_authenticators_and_past_addresses() {
    let (mut world, known) = restored(2).await;
    let (ada, at) = (known["user"].as_str().unwrap(), WHEN * 1000);
    let moved =
        format!("{at}, 'user.email_changed', '{ada}', 'from first@example.com to {ADA}', {at} * 2");
    let columns = "at, kind, user_id, detail, expires_at";
    world.database.execute(&format!("INSERT INTO events ({columns}) VALUES ({moved})")).await;
    world.wait(HOUR);
    world.start().await;
    world.admin_key = known["admin_key"].as_str().unwrap().to_owned();
    for (since, email, codes) in
        [("2099-12-31T00:00:00Z", "first@example.com", 10), ("2100-01-01T00:30:00Z", ADA, 0)]
    {
        let dry_run = json!({ "since": since, "dry_run": true });
        let listed = world.admin(&format!("POST /users/{ada}/secure"), dry_run).await.ok();
        assert!(listed["email"] == email && listed["removed_recovery_codes"] == codes, "{listed}");
        assert_eq!(listed["kept_factors"].to_string().contains("totp"), codes == 0);
    }
}

#[tokio::test]
async fn an_account_of_schema_2_that_was_marked_unverified_cannot_be_claimed() {
    let (mut world, known) = restored(2).await;
    world.database.execute("UPDATE users SET email_verified = FALSE").await;
    world.start().await;
    let page =
        world.browser().choose_password(known["reset"].as_str().unwrap(), NEW_PASSWORD).await;
    page.shows(200, "Enter your code");
}

#[tokio::test]
async fn what_schema_2_issued_ends_with_any_way_in_that_may_have_proved_it() {
    let (mut world, known) = restored(2).await;
    world.wait(HOUR);
    world.start().await;
    let text = |name: &str| known[name].as_str().unwrap();
    let app = App {
        front: world.front.clone(),
        id: "bank".into(),
        secret: Some(text("client_secret").into()),
    };
    let active =
        async || [app.is_active(text("refresh")).await, app.is_active(text("api_key")).await];
    let browser = world.browser();
    Passkey::from_json(&known["passkey"]).sign_in(&browser, &browser.open("/login").await).await;
    assert_eq!(active().await, [true, true]);
    browser.remove("Remove password", "Remove password").await.shows(200, "Password removed");
    assert_eq!(active().await, [false, false]);
}

#[tokio::test]
async fn names_from_before_schema_6_are_found_by_any_word() {
    let (mut world, known) = restored(2).await;
    let name =
        "name = 'Ada  (Éva) King-Noel, Jr. King', name_key = 'ada  (éva) king-noel, jr. king'";
    world.database.execute(&format!("UPDATE users SET {name}")).await;
    world.start().await;
    world.admin_key = known["admin_key"].as_str().unwrap().to_owned();
    for word in ["éva", "king", "noel", "jr"] {
        assert_eq!(
            world.order(&format!("GET /users?{}", encode(&[("q", word)]))).await["items"][0]["id"],
            known["user"]
        );
    }
    assert_eq!(world.database.count("name_words").await, 4);
}

#[tokio::test]
async fn a_deletion_in_the_history_of_schema_10_keeps_an_import_from_bringing_the_user_back() {
    let (world, _) = restored(10).await;
    let some = "id IN (SELECT id FROM events ORDER BY id LIMIT 2)";
    world
        .database
        .execute(&format!("UPDATE events SET kind = 'user.deleted', user_id = 'gone' WHERE {some}"))
        .await;
    let file = world.file("users.csv", "id,email\ngone,gone@x.test\n");
    assert_eq!(world.run(&["user", "import", &file, "--json"]).await.json()["deleted_since"], 1);
}

#[tokio::test]
async fn the_approvals_of_schema_10_outlast_the_history_and_their_user() {
    let (mut world, known) = restored(10).await;
    world.start().await;
    world
        .database
        .execute(&format!("DELETE FROM users WHERE id = '{}'", known["user"].as_str().unwrap()))
        .await;
    world.pass(399 * DAY).await;
    assert_eq!(world.database.count("approvals").await, 1);
    world.pass(2 * DAY).await;
    assert_eq!(world.database.count("approvals").await, 0);
}

#[tokio::test]
async fn a_request_of_schema_10_whose_notice_never_went_out_waits_anew() {
    let (mut world, _) = restored(10).await;
    world.database.execute("UPDATE mail_records SET state = 'expired'").await;
    world.start().await;
    world.pass(8 * DAY).await;
    assert_eq!(world.database.count("recovery_requests").await, 1);
}

#[tokio::test]
async fn what_schema_10_imported_can_be_claimed_and_secured() {
    let (mut world, known) = restored(10).await;
    let imported = "DELETE FROM passkeys; UPDATE totp_seeds SET created_at = 1000;
        UPDATE users SET created_at = 1000, epoch = 0, email_verified = FALSE, once_verified = TRUE";
    world.database.execute(imported).await;
    world.start().await;
    assert_eq!(world.database.count("totp_seeds WHERE created_at > 1000").await, 1);
    let owner = world.browser();
    owner.choose_password(known["reset"].as_str().unwrap(), NEW_PASSWORD).await;
    assert!(owner.is_signed_in().await && world.database.count("totp_seeds").await == 0);
}

#[tokio::test]
async fn the_links_of_schema_2_lose_their_power_over_factors_and_addresses() {
    let (mut world, known) = restored(2).await;
    let as_released = r#"UPDATE links SET kind = '/undo-email-change' WHERE kind = '/verify-email';
        UPDATE links SET kind = '/not-me', purpose = '"not_me"', created_at = 0 WHERE kind = '/reset-password'"#;
    world.database.execute(as_released).await;
    world.start().await;
    assert_eq!(world.database.count("links WHERE kind = '/undo-email-change'").await, 0);
    let link = known["reset"].as_str().unwrap().replace("/reset-password", "/not-me");
    world
        .browser()
        .fill(&link, "Secure my account", &[])
        .await
        .shows(200, "Everyone is signed out");
    assert_eq!(world.database.count("passkeys").await, 1);
}

#[tokio::test]
async fn a_name_of_schema_10_is_found_without_its_accents() {
    let (mut world, known) = restored(10).await;
    let renamed = "UPDATE users SET name = 'José O’Brien', name_key = 'josé o’brien'";
    world.database.execute(&format!("{renamed} WHERE email = '{ADA}'")).await;
    world.start().await;
    world.admin_key = known["admin_key"].as_str().unwrap().to_owned();
    for query in ["jose", "obrien"] {
        assert_eq!(world.order(&format!("GET /users?q={query}")).await["items"][0]["email"], ADA);
    }
}
