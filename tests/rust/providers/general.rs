//! What providers of the general kind, such as Zitadel and Okta, do in their own ways.

use super::*;

#[tokio::test]
async fn further_audiences_are_accepted_only_when_azp_is_ours() {
    let (world, providers) = Providers::world(&[]).await;
    let both = json!(["a-project", "our-id"]);
    for wrong in [
        json!({ "aud": both }),
        json!({ "aud": both, "azp": "a-project" }),
        json!({ "aud": both, "azp": ["our-id"] }),
        json!({ "aud": ["a-project"], "azp": "our-id" }),
        json!({ "aud": [], "azp": "our-id" }),
        json!({ "aud": null, "azp": "our-id" }),
    ] {
        arrival(&world, &providers, "corp", wrong).await.shows(200, FAILED);
    }
    let zitadel = json!({ "aud": both, "azp": "our-id" });
    arrival(&world, &providers, "corp", zitadel).await.shows(200, NEW_ACCOUNT);
    assert!(arrival(&world, &providers, "corp", json!({ "aud": ["our-id"] })).await.has_code());
}
