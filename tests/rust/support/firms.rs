//! Organizations, and the people in them.

use super::*;

pub const FIRMS: (&str, &str) = ("ORGANIZATIONS", "users");
pub const INVITED: &str = "You’re invited to an organization";

/// Someone who is signed in.
pub struct Colleague {
    pub id: String,
    pub email: String,
    pub browser: Browser,
    /// For no organization.
    pub tokens: Tokens,
}

/// An organization with one of everything. Each name in it has its slug.
pub struct Furnished {
    pub slug: String,
    pub member: String,
    pub asker: String,
    pub invitation: String,
}

impl World {
    pub async fn colleague(&self, email: &str) -> Colleague {
        let (id, (browser, tokens)) = (self.add_user(email).await, self.visit(email).await);
        Colleague { id, email: email.to_owned(), browser, tokens }
    }

    pub async fn add_firm(&self, slug: &str, owner: &str) -> String {
        let firm = json!({ "slug": slug, "name": format!("{slug} Ltd"), "owner_id": owner });
        self.admin("POST /organizations", firm).await.ok()["id"].as_str().unwrap().to_owned()
    }

    /// Its owner, `owner@slug.test`, who has full proof.
    pub async fn firm(&self, slug: &str) -> Colleague {
        let owner = self.colleague(&format!("owner@{slug}.test")).await;
        self.add_firm(slug, &owner.id).await;
        self.prove(&owner.browser).await;
        owner
    }

    pub async fn seat(&self, slug: &str, user: &str, role: &str) {
        self.admin(
            &format!("PUT /organizations/{slug}/members/{user}"),
            json!({ "roles": [role] }),
        )
        .await
        .ok();
    }

    /// `role@slug.test`.
    pub async fn member(&self, slug: &str, role: &str) -> Colleague {
        let member = self.colleague(&format!("{role}@{slug}.test")).await;
        self.seat(slug, &member.id, role).await;
        member
    }

    pub async fn change_firm(&self, slug: &str, changes: Value) {
        self.admin(&format!("PATCH /organizations/{slug}"), changes).await.ok();
    }

    /// On the operator's word.
    pub async fn open_domain(&self, slug: &str, domain: &str, joining: &str) {
        let domains = format!("/organizations/{slug}/domains");
        self.admin(&format!("POST {domains}"), json!({ "domain": domain, "verified": true }))
            .await
            .ok();
        self.admin(&format!("PATCH {domains}/{domain}"), json!({ "joining": joining })).await.ok();
    }

    /// One of an organization's lists, as the admin API has it.
    pub async fn listed(&self, slug: &str, list: &str) -> Vec<Value> {
        self.order(&format!("GET /organizations/{slug}/{list}")).await["items"]
            .as_array()
            .unwrap()
            .clone()
    }

    /// Null for someone who is not a member.
    pub async fn roles(&self, slug: &str, user: &str) -> Value {
        self.admin(&format!("GET /organizations/{slug}/members/{user}"), Value::Null).await.json()["roles"].take()
    }

    /// All that the admin API says of it.
    pub async fn state_of(&self, slug: &str) -> String {
        let ask = async |part| {
            self.admin(&format!("GET /organizations/{slug}{part}"), Value::Null).await.body
        };
        join_all(["", "/members", "/invitations", "/requests", "/domains", "/access"].map(ask))
            .await
            .concat()
    }

    pub async fn furnish_firm(&self, slug: &str, owner: &str, dns: &Dns) -> Furnished {
        let (id, at) = (self.add_firm(slug, owner).await, format!("/organizations/{slug}"));
        let text = |made: &Value, name: &str| made[name].as_str().unwrap().to_owned();
        let add = async |name: &str| {
            let user = json!({ "email": format!("{name}@{slug}.test"), "name": name, "email_verified": true });
            text(&self.admin("POST /users", user).await.ok(), "id")
        };
        let (member, asker) = (add("clerk").await, add("asker").await);
        self.seat(slug, &member, "member").await;
        self.open_domain(slug, &format!("{slug}.test"), "ask").await;
        let request =
            format!("'{id}', '{asker}', 'asker@{slug}.test', 0, {}", (self.now() + DAY) * 1000);
        self.database
            .execute(&format!("INSERT INTO organization_requests VALUES ({request})"))
            .await;
        let claim = self
            .admin(&format!("POST {at}/domains"), json!({ "domain": format!("new.{slug}.test") }))
            .await
            .ok();
        dns.publish(&text(&claim, "record_name"), &[&text(&claim, "record_value")]);
        for job in ["running", "stopped"] {
            self.machine_of(slug, &format!("{job}-{slug}")).await;
        }
        self.order(&format!("DELETE {at}/access/client:stopped-{slug}")).await;
        let invited = self
            .admin(
                &format!("POST {at}/invitations"),
                json!({ "email": format!("guest@{slug}.test") }),
            )
            .await;
        Furnished { slug: slug.to_owned(), member, asker, invitation: text(&invited.ok(), "id") }
    }

    pub async fn machine_of(&self, slug: &str, id: &str) -> App {
        self.add_client(id, json!({ "redirect_uris": [], "machine_scopes": ["read"], "machine_organization": slug })).await
    }
}

impl Colleague {
    /// `path` is under `/organizations/`.
    pub async fn open(&self, path: &str) -> Reply {
        self.browser.open(&format!("/organizations/{path}")).await
    }

    pub async fn post(&self, path: &str, fields: &[(&str, &str)]) -> Reply {
        self.browser.post(&format!("/organizations/{path}"), fields).await
    }

    pub async fn try_to_invite(&self, slug: &str, emails: &str, role: &str) -> Reply {
        self.post(&format!("{slug}/invitations"), &[("emails", emails), ("role", role)]).await
    }

    /// The link in the mail.
    pub async fn invite(&self, world: &World, slug: &str, email: &str, role: &str) -> String {
        self.try_to_invite(slug, email, role).await.shows(200, "Sent.");
        world.mail.take(email, INVITED).await.link()
    }

    pub async fn ask_for(&self, app: &App, slug: &str) -> Reply {
        self.browser.open(&app.authorize(&[("organization", slug)])).await
    }

    pub async fn tokens_for(&self, world: &World, slug: &str) -> Tokens {
        world.app.finish(&self.ask_for(&world.app, slug).await).await
    }

    /// It takes full proof.
    pub async fn try_key_for(&self, slug: &str) -> Option<String> {
        let key = [
            ("client_id", "bank"),
            ("name", "k"),
            ("scope", "read"),
            ("days", "90"),
            ("organization", slug),
        ];
        self.browser.post("/account/api-keys", &key).await.texts("#api-key").pop()
    }
}
