//! What the user and the log are told when a provider says no.

use super::*;

async fn with_a_log() -> (World, Providers) {
    let providers = Providers::start().await;
    (World::spawned(&[("PROVIDERS_FILE", &providers.file(|text| text))]).await, providers)
}

async fn logs(world: &World, text: &str) {
    eventually(text, async || world.log().contains(text).then_some(())).await;
}

#[tokio::test]
async fn a_denial_is_not_called_a_cancellation_and_each_error_is_logged() {
    const DENIED: &str = "didn’t allow this sign-in";
    let (world, providers) = with_a_log().await;
    let (okta, long) = ("User is not assigned to the client application.", "x".repeat(2000));
    let entra = "AADSTS50105: The user 'ada@example.com' is blocked.\r\nTrace ID: 7";
    for (id, error, description, shown, logged) in [
        ("corp", "access_denied", okta, DENIED, format!("access_denied: {okta}")),
        (
            "microsoft",
            "access_denied",
            entra,
            DENIED,
            "AADSTS50105: The user … is blocked. Trace".into(),
        ),
        (
            "microsoft",
            "invalid_client",
            "AADSTS650053: <b>",
            FAILED,
            "invalid_client: AADSTS650053".into(),
        ),
        ("corp", "<b>", &long, FAILED, format!("an unknown error: {}\"", &long[..300])),
        (
            "github",
            "access_denied",
            "By the user",
            "was cancelled",
            "access_denied: By the user".into(),
        ),
        (
            "apple",
            "user_cancelled_authorize",
            "",
            "was cancelled",
            "user_cancelled_authorize".into(),
        ),
    ] {
        let browser = world.browser();
        let departure = providers.depart(&world, &browser, id).await;
        // A code beside an error is not redeemed.
        let mut answer = providers.approve(&world, &departure, json!({}));
        answer.extend([("error", error.into()), ("error_description", description.into())]);
        let page = providers.come_back(&world, &browser, &departure, &answer).await;
        page.shows(200, shown).shows(200, "Sign in to Example Bank");
        assert_eq!(page.text().contains("cancelled"), shown == "was cancelled");
        assert!(description.is_empty() || !page.text().contains(description));
        logs(&world, &logged).await;
    }
    assert!(!world.log().contains(ADA));
    assert!(!providers.stub.received().iter().any(|call| call.path.ends_with("token")));
}

#[tokio::test]
async fn a_refused_code_logs_entras_number_and_none_of_the_description() {
    let (world, providers) = with_a_log().await;
    for (description, numbers, logged) in [
        ("The secret hunter2 has expired.", json!([7000222]), "invalid_client (AADSTS7000222)"),
        ("AADSTS7000215: hunter2 is wrong.", Value::Null, "invalid_client (AADSTS7000215)"),
        ("AADSTShunter2: no number", json!(["hunter2"]), "refused: invalid_client\""),
    ] {
        providers.state.lock().unwrap().refusal = Some(
            json!({ "error": "invalid_client", "error_description": description, "error_codes": numbers }),
        );
        arrival(&world, &providers, "microsoft", json!({})).await.shows(200, FAILED);
        logs(&world, logged).await;
    }
    assert!(!world.log().contains("hunter2"));
}
