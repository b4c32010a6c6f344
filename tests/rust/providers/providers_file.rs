//! The providers file, the doctor and the console.

use super::*;

#[tokio::test]
async fn a_mistake_names_its_line_and_never_a_secret() {
    let mut world = World::unstarted(&[]).await;
    world.file("secret", "s");
    let usual = "[providers.corp]\nkind = 'oidc'\nissuer = 'http://127.0.0.1:1'\nclient_id = 'us'\nsecret_file = 'secret'\n";
    let apple = "kind = 'apple'\nteam_id = 'T'\nkey_id = 'K'";
    for (old, new, line, problem) in [
        ("'oidc'", "oidc", 2, ""),
        ("'oidc'", "'saml'", 2, "kind must be"),
        ("corp", "Corp", 1, "small letters"),
        ("corp", "passkey", 1, "cannot be"),
        ("corp", "google", 1, "ANTEROOM_GOOGLE_CLIENT_ID"),
        ("http://127.0.0.1:1", "http://far.example", 3, "https"),
        (":1'", ":1/.well-known/openid-configuration'", 3, "/.well-known/"),
        ("issuer = 'http://127.0.0.1:1'", "", 1, "needs an issuer"),
        ("'oidc'", "'microsoft'", 3, "TENANT"),
        ("'us'", "''", 4, "client_id is empty"),
        ("client_id = 'us'", "", 1, "client_id"),
        ("secret_file = 'secret'", "secret = 'hunter2'", 5, "unknown field `secret`"),
        ("secret_file = 'secret'", "secret_env = 'hunter2'", 5, "is not set"),
        ("'secret'", "'missing'", 5, "cannot read"),
        ("secret_file = 'secret'", "", 1, "secret_env and secret_file"),
        ("'us'", "'us'\ntrusted_domains = [\n'a.example',\n'*.example']", 7, "no wildcard"),
        ("'us'", "'us'\nteam_id = 'T'", 5, "only the kind apple"),
        ("'oidc'", "'apple'", 1, "team_id and key_id"),
        ("kind = 'oidc'", apple, 7, ".p8"),
    ] {
        world.set("PROVIDERS_FILE", &world.file("providers.toml", usual.replacen(old, new, 1)));
        let said = world.run(&["serve"]).await.err;
        assert!(
            said.contains(&format!("providers.toml, line {line}: ")) && said.contains(problem),
            "{new}: {said}"
        );
        assert!(!said.contains("hunter2"));
    }
}

#[tokio::test]
async fn the_doctor_and_the_console_give_each_ones_callback() {
    let (mut world, providers) = Providers::world(&[]).await;
    let page = world.operator("viewer").await.open("").await;
    page.shows(200, "Corp <ID> (corp)").shows(200, &format!("{ISSUER}/login/with/apple/callback"));

    let closed = format!("http://127.0.0.1:{}/corp", free_port());
    world.set(
        "PROVIDERS_FILE",
        &providers.file(|text| text.replace(&format!("{}/corp", providers.stub.url), &closed)),
    );
    let findings: Value = world.doctor().await.parse().unwrap();
    for (id, health) in [
        ("google", "ok"),
        ("corp", "failed"),
        ("microsoft", "ok"),
        ("apple", "ok"),
        ("github", "ok"),
    ] {
        let is_about = |finding: &&Value| {
            finding["detail"].as_str().unwrap().ends_with(&format!("/{id}/callback"))
        };
        assert_eq!(
            findings.as_array().unwrap().iter().find(is_about).unwrap()["health"],
            health,
            "{id}"
        );
    }
}
