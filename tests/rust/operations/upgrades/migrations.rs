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

#[tokio::test]
async fn the_details_of_schema_10_read_as_they_did_and_are_translated() {
    let (mut world, known) = restored(10).await;
    let (ada, at) = (known["user"].as_str().unwrap(), WHEN * 1000);
    let events = [
        ("session.signed_in", "password and code", "Passwort und"),
        ("session.signed_in", "mailed link and Smith and \"Sons\"", "und Smith und \"Sons\""),
        ("user.email_changed", "from to@example.com to from@example.com", "von to@example.com"),
        ("recovery.requested", "lost passkeys", "Passkeys verloren"),
        ("consent.given", "openid email", "E-Mail-Adresse"),
        ("consent.given", "", ""),
        ("passkey.added", "{\"lost\":\"device\"} \\ 🔑", "{\"lost\":\"device\"} \\ 🔑"),
    ];
    let row = |kind, detail: &str| format!("({at}, '{kind}', '{ada}', {detail}, {at} * 2)");
    let rows = events.map(|(kind, detail, _)| row(kind, &format!("'{detail}'"))).join(", ");
    let insert = "INSERT INTO events (at, kind, user_id, detail, expires_at) VALUES";
    world.database.execute(&format!("{insert} {rows}, {}", row("google.linked", "NULL"))).await;
    world.database.execute(r#"UPDATE webhooks SET events = '["google.*"]', enabled = FALSE"#).await;
    world.start().await;
    world.admin_key = known["admin_key"].as_str().unwrap().to_owned();
    // As a replica of another version writes them.
    world.database.execute(&format!("{insert} {}", row("user.promoted", "'in English'"))).await;

    let listed = world.order(&format!("GET /events?user_id={ada}&limit=9")).await;
    let listed = listed["items"].as_array().unwrap().iter().rev();
    let listed = listed.map(|one| (one["kind"].as_str().unwrap(), one["detail"].as_str().unwrap()));
    let later = [("provider.linked", "Google"), ("unknown", "in English")];
    let expected = [&events.map(|(kind, detail, _)| (kind, detail))[..], &later].concat();
    assert_eq!(Vec::from_iter(listed), expected);
    assert_eq!(world.order("GET /webhooks").await["items"][0]["events"], json!(["provider.*"]));

    let browser = world.browser();
    *browser.jar.lock().unwrap() = serde_json::from_value(known["cookies"].clone()).unwrap();
    browser.post("/account/language", &[("language", "de")]).await;
    let page = browser.open("/account/activity").await;
    events.iter().for_each(|(.., german)| _ = page.shows(200, german));
}

#[tokio::test]
async fn a_session_and_a_grant_that_schema_2_had_from_google_still_work() {
    for (methods, amr) in
        [(r#""google""#, json!(["fed"])), (r#""email","google""#, json!(["email", "fed"]))]
    {
        let (mut world, known) = restored(2).await;
        let script = format!(
            r#"UPDATE sessions SET authentication = replace(authentication, '"password","code","passkey"', '{methods}');
               UPDATE grants SET terms = replace(terms, '"password"', '{methods}')"#
        );
        world.database.execute(&script).await;
        world.wait(MINUTE);
        world.start().await;
        let text = |name: &str| known[name].as_str().unwrap();
        world.admin_key = text("admin_key").to_owned();
        let sessions = world.order(&format!("GET /users/{}/sessions", text("user"))).await;
        assert_eq!(sessions["items"][0]["amr"], amr);
        let secret = Some(text("client_secret").into());
        let app = App { front: world.front.clone(), id: "bank".into(), secret };
        assert_eq!(claims(&Tokens::of(&app.refresh(text("refresh")).await).id)["amr"], amr);
    }
}

#[tokio::test]
async fn a_link_that_schema_2_mailed_for_a_google_account_still_opens() {
    let (mut world, known) = restored(2).await;
    let profile = r#"{"issuer":"https://accounts.google.com","subject":"7","email":"g@example.com","name":"G","vouched":false}"#;
    let browser = json!(vec![0; 32]);
    let old = format!(
        r#"{{"confirm_google":{{"attempt":"gone","browser":{browser},"profile":{profile}}}}}"#
    );
    let change = format!("purpose = '{old}', kind = '/confirm'");
    world
        .database
        .execute(&format!("UPDATE links SET {change} WHERE kind = '/reset-password'"))
        .await;
    world.start().await;
    let link = known["reset"].as_str().unwrap().replace("/reset-password", "/confirm");
    // It is read, and found to be tied to a browser.
    world.browser().open(&link).await.shows(400, "This is another browser");
}
