//! What password managers learn about passkeys.

use crate::support::*;

const SYNCED: u8 = 1 << 3 | 1 << 4;

fn signals(page: &Reply) -> Value {
    page.attributes("body", "data-signals")
        .first()
        .map_or(Value::Null, |json| json.parse().unwrap())
}

#[tokio::test]
async fn the_well_known_addresses_lead_to_their_pages_through_a_sign_in() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let endpoints = world.front.get("/.well-known/passkey-endpoints").await.ok();
    for (name, heading) in [("enroll", "Add a passkey"), ("manage", "Security")] {
        let browser = world.browser();
        let sign_in = browser.open(endpoints[name].as_str().unwrap()).await;
        let page = browser.skip_offer(browser.enter(&sign_in, ADA, PASSWORD).await).await;
        assert_eq!(page.texts("h1"), [heading]);
    }
    assert_eq!(world.database.count("passkeys").await, 0);
}

#[tokio::test]
async fn a_passkey_is_named_for_its_maker_and_says_whether_it_is_synced() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    let mut apple = Passkey::new();
    (apple.aaguid, apple.flags) = (0xfbfc3007_154e_4ecc_8c0b_6e020557d7bd, apple.flags | SYNCED);
    let page = apple.create(&browser, &browser.open("/account/security").await).await;
    let rows = Passkey::new().create(&browser, &page).await.texts("[data-passkey-row] p");
    for start in ["Apple Passwords Synced Added", "Firefox on Linux On one device Added"] {
        assert!(rows.iter().any(|row| row.starts_with(start)), "{rows:?}");
    }
}

#[tokio::test]
async fn the_account_signals_its_passkeys_and_names_as_they_are_now() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let (gone, kept) =
        (Passkey::added_in(&world, &browser).await, Passkey::added_in(&world, &browser).await);
    let page = browser.post("/account/passkeys/remove", &[("id", &base64url(&gone.id))]).await;
    let accepted = |ids| json!({ "rpId": "id.example.test", "userId": kept.user_handle, "allAcceptedCredentialIds": ids });
    assert_eq!(signals(&page)["signalAllAcceptedCredentials"], accepted(vec![base64url(&kept.id)]));

    kept.sign_in(&browser, &browser.open(&world.app.authorize(&[("prompt", "login")])).await).await;
    let page = browser.fill("/account", "Save name", &[("name", "Ada \"<L>\"")]).await;
    let details = &signals(&page)["signalCurrentUserDetails"];
    assert_eq!((&details["name"], &details["displayName"]), (&json!(ADA), &json!("Ada \"<L>\"")));

    let page = browser.fill("/account/delete", "Delete my account", &[]).await;
    assert_eq!(signals(&page), json!({ "signalAllAcceptedCredentials": accepted(vec![]) }));
}

#[tokio::test]
async fn only_a_passkey_that_we_do_not_hold_is_signalled_as_unknown() {
    let world = World::new().await;
    let (ada, owner, _) = world.ada().await;
    let mut passkey = Passkey::added_in(&world, &owner).await;
    let refused = async |passkey: &Passkey| {
        let browser = world.browser();
        let page = passkey.sign_in(&browser, &browser.open("/login").await).await;
        assert!(page.status >= 400);
        signals(&page)
    };
    passkey.origin = "https://elsewhere.test".to_owned();
    assert_eq!(refused(&passkey).await, Value::Null);
    passkey.origin = ISSUER.to_owned();
    world.order(&format!("POST /users/{ada}/disable")).await;
    assert_eq!(refused(&passkey).await, Value::Null);
    world.database.execute("DELETE FROM passkeys").await;
    let unknown = json!({ "rpId": "id.example.test", "credentialId": base64url(&passkey.id) });
    assert_eq!(refused(&passkey).await, json!({ "signalUnknownCredential": unknown }));
}
