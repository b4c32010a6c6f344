//! Which addresses an app may register, and when it may leave its address or its port open.

use crate::support::*;

#[tokio::test]
async fn an_apps_scheme_may_have_a_hyphen_or_no_host_but_is_never_the_systems() {
    let world = World::with(&[("DYNAMIC_CLIENTS", "on")]).await;
    let (_, browser, _) = world.ada().await;
    let good =
        ["vscode-insiders://vscode.auth/back", "notes:/back", "my-notes:///back", "notes://"];
    let app = world.add_client("editor", json!({ "public": true, "redirect_uris": good })).await;
    world.try_to_register(json!({ "redirect_uris": good })).await.ok();
    for address in good {
        let reply = browser.open(&app.authorize(&[("redirect_uri", address)])).await;
        assert!(reply.location().starts_with(&format!("{address}?code=")));
        app.redeem(&reply.code(), &[("redirect_uri", address)]).await.ok();
    }
    for address in [
        "javascript:/alert(1)",
        "JavaScript://host/%0Aalert(1)",
        "data:/text/html,x",
        "file:///etc/passwd",
        "blob:https://app.example.test/x",
        "view-source://app.example.test",
        "ms-msdt:/id",
        "search-ms://query",
        "microsoft-edge://app.example.test",
        "x-safari-https://app.example.test",
        "itms-services://host",
        "chrome-extension://abcdef/back",
        "web+notes://back",
        "c:/windows",
        "localhost:3000/back",
        "urn:ietf:wg:oauth:2.0:oob",
    ] {
        let change = json!({ "redirect_uris": [address] });
        let reply = world.admin("PATCH /clients/editor", change.clone()).await;
        assert!(reply.status == 400 && reply.body.contains("must be an https"), "{address}");
        world.try_to_register(change).await.is_refused(400, "invalid_redirect_uri");
    }
    let with_secret = world.admin("PATCH /clients/bank", json!({ "redirect_uris": good })).await;
    assert!(with_secret.status == 400 && with_secret.body.contains("only a public client"));
}
