//! What is kept of an approval, who can read it, and for how long. `tests/browser/specs/approval.spec.ts`
//! has another library verify it.

use crate::support::*;

#[tokio::test]
async fn the_command_the_api_and_the_user_get_the_same_evidence() {
    let world = World::new().await;
    let (ada, browser, passkey) = world.approver().await;
    let (spent, unspent) = (
        world.app.approved(&browser, &passkey).await,
        world.app.approved(&browser, &passkey).await,
    );
    world.app.spend(&spent, &[]).await.ok();
    let exported = world.run(&["approval", "export", ADA]).await.out;
    let all: Vec<Value> =
        exported.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!([&all[0]["id"], &all[1]["id"]], [&unspent["approval_id"], &spent["approval_id"]]);
    assert!(all[0].get("spent_at").is_none() && all[1]["spent_at"].is_string());

    let id = spent["approval_id"].as_str().unwrap();
    assert_eq!(world.run(&["approval", "show", id, "--json"]).await.json(), all[1]);
    assert!(world.run(&["approval", "show", id]).await.out.contains("Amount: €12.00"));
    assert!(world.run(&["approval", "list", &ada]).await.out.contains("Send money"));
    assert_eq!(browser.post("/account/export", &[]).await.ok()["approvals"], json!(all));
    assert_eq!(world.order(&format!("GET /approvals/{id}")).await["passkey"], all[1]["passkey"]);
    let first = world.order(&format!("GET /users/{ada}/approvals?limit=1")).await;
    let cursor = first["next_cursor"].as_str().unwrap();
    let last = world.order(&format!("GET /users/{ada}/approvals?limit=1&cursor={cursor}")).await;
    assert_eq!((&last["items"][0]["id"], last.get("next_cursor")), (&all[1]["id"], None));

    let shown = browser.open("/account/apps").await.texts("[data-approval]");
    assert!(
        shown[0].contains("Not used by the app")
            && shown[1].contains("Used by the app Amount€12.00 To<b>Bob</b>"),
        "{shown:?}"
    );
    assert_eq!(
        world.history(&ada).await.iter().filter(|kind| *kind == "approval.given").count(),
        2
    );
}

#[tokio::test]
async fn the_challenge_is_made_of_a_new_nonce_and_the_details() {
    let world = World::new().await;
    let (_, browser, passkey) = world.approver().await;
    let mut challenges = Vec::new();
    for _ in 0..2 {
        let id = world.app.approved(&browser, &passkey).await["approval_id"].take();
        let kept = world.order(&format!("GET /approvals/{}", id.as_str().unwrap())).await;
        let text = |name: &str| kept["passkey"][name].as_str().unwrap();
        assert_eq!(
            text("details_text").parse::<Value>().unwrap(),
            payment("€12.00").parse::<Value>().unwrap()
        );
        let derived = base64url(sha256(
            [from_base64url(text("nonce")), sha256(text("details_text"))].concat(),
        ));
        let signed: Value =
            serde_json::from_slice(&from_base64url(text("client_data_json"))).unwrap();
        assert_eq!(signed["challenge"], derived);
        challenges.push(derived);
    }
    assert_ne!(challenges[0], challenges[1]);
}

#[tokio::test]
async fn it_outlasts_its_passkey_and_its_client_and_goes_at_its_time() {
    let world = World::with(&[("APPROVAL_RETENTION", "30d")]).await;
    let (ada, browser, passkey) = world.approver().await;
    world.app.approved(&browser, &passkey).await;
    world.wait(10 * MINUTE);
    world.app.approved(&browser, &passkey).await;
    world.order(&format!("DELETE /users/{ada}/factors/passkey:{}", base64url(&passkey.id))).await;
    world.order("DELETE /clients/bank").await;
    world.pass(30 * DAY - 5 * MINUTE).await;
    let kept = world.order(&format!("GET /users/{ada}/approvals")).await["items"].take();
    assert_eq!(
        (kept.as_array().unwrap().len(), &kept[0]["client_name"]),
        (1, &json!("Example Bank"))
    );
    assert!(kept[0]["passkey"]["public_key"].is_string());
}

#[tokio::test]
async fn it_outlasts_the_account_and_its_history_for_its_own_time() {
    let world = World::new().await;
    let (ada, browser, passkey) = world.approver().await;
    assert!(!browser.open("/account/delete").await.text().contains("evidence"));
    let id =
        world.app.approved(&browser, &passkey).await["approval_id"].as_str().unwrap().to_owned();
    let page = browser.open("/account/delete").await;
    browser
        .press(
            page.shows(200, "kept as evidence. It is erased 400 days after"),
            "Delete my account",
        )
        .await
        .shows(200, "Account deleted");

    world.pass(399 * DAY).await;
    assert!(world.order(&format!("GET /approvals/{id}")).await["passkey"]["signature"].is_string());
    assert_eq!(world.order(&format!("GET /users/{ada}/approvals")).await["items"][0]["id"], id);
    assert!(world.run(&["approval", "list", &ada, "--json"]).await.out.contains(&id));
    world.pass(DAY).await;
    assert_eq!(world.admin(&format!("GET /approvals/{id}"), Value::Null).await.status, 404);
}

#[tokio::test]
async fn a_session_that_is_too_weak_for_the_app_reads_none_of_its_payments() {
    let world = World::new().await;
    let (_, owner, passkey) = world.approver().await;
    world.app.approved(&owner, &passkey).await;
    world.admin("PATCH /clients/bank", json!({ "min_acr": "mfa" })).await.ok();
    let weak = world.browser();
    weak.try_password(ADA, PASSWORD).await;
    weak.post("/account/export", &[]).await.shows(200, "Use your passkey");
    assert!(
        !weak
            .open("/account/activity")
            .await
            .shows(200, "A request was approved")
            .body
            .contains("Send money")
    );
    let page = weak.open("/account/apps").await;
    assert!(!page.shows(200, "Some approvals are hidden").body.contains("Send money"));

    passkey.sign_in(&weak, &weak.press(&page, "Use a passkey").await).await.shows(200, "€12.00");
    assert!(weak.post("/account/export", &[]).await.body.contains("€12.00"));

    owner.remove("Remove: ", "Remove passkey").await;
    let weak = world.browser();
    weak.try_password(ADA, PASSWORD).await;
    let download = weak.post("/account/export", &[]).await;
    assert!(!download.body.contains("Send money") && download.json()["approvals_withheld"] == 1);
}
