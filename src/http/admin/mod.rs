//! The admin API. Its only way in is `gate`, which authorises a request before anything is parsed.

mod approvals;
mod clients;
mod docs;
mod document;
mod events;
mod keys;
mod operators;
mod organizations;
mod payload;
mod problem;
mod resources;
mod schema;
mod users;
mod webhooks;

use std::sync::Arc;

use poem::{
    Endpoint, IntoEndpoint, Request, Response, Route,
    endpoint::BoxEndpoint,
    get,
    http::{Method, StatusCode},
};
use poem_openapi::{OpenApi, OpenApiService, Tags};

pub use document::document;
pub use problem::trouble;

use super::{
    Site,
    reply::{Reply, Stop, Trouble},
    token_under,
};
use crate::{
    domain::{
        admin::{
            Action,
            permission::{Authority, Denial, decide},
        },
        history::Caller,
    },
    flows::{App, admin::admin_keys},
};
use users::{mail, recovery, user_access};

#[derive(Tags)]
enum Tag {
    /// Accounts, and their factors, sessions, personal API keys, recovery, mail and approvals.
    Users,
    /// Firms, and their members, roles, invitations and domains. Each goes by its id or its slug.
    Organizations,
    /// The apps that sign users in.
    Clients,
    /// The APIs that access tokens are made for.
    Resources,
    /// The keys that sign tokens, and the keys to this API.
    Keys,
    /// What has happened.
    Events,
    /// The endpoints that are told of events.
    Webhooks,
    /// The users who may use the console.
    Operators,
}

/// What the gate hands to an operation.
#[derive(Clone)]
struct Operator {
    app: Arc<App>,
    caller: Caller,
}

fn service() -> OpenApiService<impl OpenApi, ()> {
    let operations = (
        users::Api,
        user_access::Api,
        recovery::Api,
        mail::Api,
        users::waitlist::Api,
        approvals::Api,
        (
            organizations::Api,
            organizations::members::Api,
            organizations::invitations::Api,
            organizations::domains::Api,
            organizations::roles::Api,
            organizations::access::Api,
        ),
        clients::Api,
        resources::Api,
        keys::Api,
        events::Api,
        webhooks::Api,
        operators::Api,
    );
    OpenApiService::new(operations, "Anteroom admin API", "1").description(
        "Send an admin key, from `anteroom admin-key add`, as a bearer token. A read-only key may \
         only GET, and one with scopes only what those allow. Errors are RFC 9457 problems. \
         Lists give a `next_cursor` while there is more.",
    )
}

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    // Built on first use: most processes never serve an admin request.
    let api = Arc::new(std::sync::LazyLock::new(|| service().into_endpoint()));
    routes
        .at("/admin/openapi.json", get(site.handle(docs::specification)))
        .at("/admin/docs", get(site.handle(docs::page)))
        .at(
            "/admin/v1/*rest",
            site.handle(move |site, request| {
                let api = api.clone();
                async move { gate(site, request, &api).await }
            }),
        )
}

async fn gate(
    site: Arc<Site>,
    mut request: Request,
    api: &BoxEndpoint<'static, Response>,
) -> Reply {
    let caller = site.caller(&request);
    let key = admin_keys::authenticate(
        &site.app,
        token_under("bearer", &request).unwrap_or_default(),
        caller.now,
    )
    .await?;
    let (key, authority) = key.ok_or(Stop::Status(
        StatusCode::UNAUTHORIZED,
        "Send a valid admin key as a bearer token.",
    ))?;
    let subject = request.uri().path().split('/').nth(3).unwrap_or_default();
    if let Err(denial) = admits(&authority, request.method(), subject) {
        let message = &denial.to_string();
        return Ok(trouble(&Trouble {
            status: StatusCode::FORBIDDEN,
            message,
            request_id: "",
            is_post: false,
        }));
    }
    let body = request.take_body();
    let caller = Caller { actor: key.as_actor(), ..caller };
    let mut inner =
        Request::builder().method(request.method().clone()).uri(request.uri().clone()).body(body);
    *inner.headers_mut() = std::mem::take(request.headers_mut());
    inner.set_data(Operator { app: site.app.clone(), caller });
    api.call(inner).await.or_else(problem::from_error)
}

/// Only this guards a read. For a change any action will do, since its flow asks about the real one.
fn admits(authority: &Authority, method: &Method, subject: &str) -> Result<(), Denial> {
    let may = |action| decide(authority, action, None);
    match (method == Method::GET, subject) {
        (true, "users" | "approvals" | "waitlist") => may(Action::LookAtUsers),
        (true, "organizations" | "organization-roles" | "memberships") => {
            may(Action::LookAtOrganizations)
        }
        (false, "organizations") => may(Action::ManageOrganization),
        (true, "events") => may(Action::LookAtEvents),
        (true, _) => may(Action::Look),
        (false, "users") if method == Method::PATCH => may(Action::SetMetadata),
        (false, "users") => may(Action::UpdateUser),
        (false, "invitations" | "waitlist") => may(Action::Invite),
        (false, _) => may(Action::UpdateClient),
    }
}
