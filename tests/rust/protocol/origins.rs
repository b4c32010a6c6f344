//! Apps that call us from a page, in a browser or in a web view.

use reqwest::Method;

use crate::support::*;

async fn preflight(world: &World, path: &str, origin: &str) -> Reply {
    let request = world.front.request(Method::OPTIONS, path).header("origin", origin);
    Reply::to(request.header("access-control-request-headers", "x-requested-with")).await
}

#[tokio::test]
async fn a_preflight_allows_a_librarys_own_headers_and_never_cookies() {
    let (world, origin) = (World::new().await, "https://app.example.test");
    world.add_client("swagger", json!({ "public": true })).await;
    for endpoint in ["token", "par", "device", "revoke", "userinfo"] {
        let reply = preflight(&world, &format!("/oauth/{endpoint}"), origin).await;
        let allowed = reply.header("access-control-allow-headers").unwrap();
        for header in ["Authorization", "X-Requested-With", "*"] {
            assert!(allowed.split(", ").any(|one| one == header), "{endpoint}: {allowed}");
        }
        assert_eq!(reply.header("access-control-allow-origin"), Some(origin));
        assert_eq!(reply.header("access-control-allow-credentials"), None);
    }
    for path in ["/oauth/jwks", "/.well-known/openid-configuration"] {
        let reply = preflight(&world, path, origin).await;
        assert_eq!((reply.status, reply.header("access-control-allow-headers")), (204, Some("*")));
    }
}

#[tokio::test]
async fn a_web_view_has_the_origin_of_its_own_scheme() {
    let world = World::new().await;
    let settings = json!({
        "public": true, "redirect_uris": ["ionic://localhost/back", "notes:/back"],
        "allowed_origins": ["capacitor://localhost", "chrome-extension://abcdef"],
    });
    let app = world.add_client("phone", settings).await;
    for (origin, is_allowed) in [
        ("capacitor://localhost", true),
        ("chrome-extension://abcdef", true),
        ("ionic://localhost", true),
        ("capacitor://localhost:1", false),
        ("capacitor://other", false),
        ("http://localhost", false),
        ("notes:", false),
        ("null", false),
    ] {
        let call = Reply::to(app.calling("token", &[]).header("origin", origin)).await;
        for reply in [call, preflight(&world, "/oauth/token", origin).await] {
            assert_eq!(reply.header("access-control-allow-origin"), is_allowed.then_some(origin));
        }
    }
    for origin in [
        "null",
        "*",
        "file://",
        "file://host",
        "data://host",
        "javascript://host",
        "http://app.example.test",
        "capacitor://",
        "capacitor://localhost/",
        "capacitor://user@localhost",
    ] {
        let reply =
            world.admin("PATCH /clients/phone", json!({ "allowed_origins": [origin] })).await;
        assert!(reply.status == 400 && reply.body.contains("must be an origin"), "{origin}");
    }
}
