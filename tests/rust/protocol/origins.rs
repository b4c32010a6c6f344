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
