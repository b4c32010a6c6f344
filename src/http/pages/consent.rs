//! The consent page: who asks, where the answer goes, and what it may do.

use std::net::IpAddr;

use askama::Template;

use super::{Page, frame::Frame};
use crate::{
    domain::{
        address,
        client::Client,
        consent::Consent,
        failure::Fault,
        issuer::is_loopback,
        limit::site_of,
        refusal::Refusal,
        resource::{self, Resource},
        return_address::Destination,
        user::User,
    },
    flows::login::Question,
    http::reply::Reply,
};

#[derive(Template)]
#[template(path = "login/consent.html")]
struct ConsentPage<'a> {
    frame: Frame<'a>,
    client: &'a Client,
    user: &'a User,
    /// The names of the APIs that it would reach.
    resources: Vec<&'a str>,
    destination: &'a Destination,
    own_ip: Option<IpAddr>,
    permissions: Vec<Permission>,
}

impl ConsentPage<'_> {
    fn origin_of(&self, ip: &str) -> String {
        let is_here = ip.parse().ok().map(site_of) == self.own_ip.map(site_of);
        let network = if is_here { "the same network as" } else { "another network than" };
        format!("{}, on {network} this browser", self.frame.site.app.places.describe(ip))
    }
}

pub struct Permission {
    scope: String,
    pub sentence: String,
}

impl Page {
    pub fn ask_for_consent(
        &self,
        frame: Frame,
        question: &Question,
        refusal: Option<&Refusal>,
    ) -> Reply {
        let (Some(client), Some(subject), Some(request)) =
            (&question.client, &question.subject, question.attempt.request())
        else {
            return Err(Fault::internal("consent needs a client, a user and a request").into());
        };
        let asked = request.disclosure();
        let resources =
            asked.resources.keys().filter_map(|url| resource::find(&question.resources, url));
        let page = ConsentPage {
            frame,
            client,
            user: &subject.user,
            resources: resources.map(Resource::name).collect(),
            destination: &request.return_to,
            own_ip: self.visit.caller.ip,
            permissions: permissions(&asked, &question.resources),
        };
        self.render(&page, refusal)
    }
}

pub fn place_of(redirect: &str) -> String {
    let Some(url) = address::parse(redirect) else { return redirect.to_owned() };
    match url.host_str().filter(|_| address::web_origin(redirect).is_some()) {
        Some(host) if is_loopback(host) => format!("a program on this device ({host})"),
        Some(host) => host.to_owned(),
        None => format!("the app on this device that opens “{}:” links", url.scheme()),
    }
}

pub fn permissions(consent: &Consent, resources: &[Resource]) -> Vec<Permission> {
    let permission = |scope: &str| {
        let owners = consent.resources.iter().filter(|(_, scopes)| scopes.has(scope));
        let described = owners.filter_map(|(url, _)| {
            resource::find(resources, url)?.scope(scope)?.description.as_deref()
        });
        let described = Vec::from_iter(described).join("; ");
        let sentence = if described.is_empty() { usual_sentence(scope) } else { described };
        Permission { scope: scope.to_owned(), sentence }
    };
    let mut all = Vec::from_iter(consent.all_scopes().iter().map(permission));
    // Its sentence is about the others.
    all.sort_by_key(|permission| permission.scope == "offline_access");
    all
}

fn usual_sentence(scope: &str) -> String {
    match scope {
        "openid" => "Know who you are".to_owned(),
        "profile" => "See your name and roles".to_owned(),
        "email" => "See your email address".to_owned(),
        "roles" => "See your roles".to_owned(),
        "groups" => "See your groups".to_owned(),
        "offline_access" => "Keep this access after you log out".to_owned(),
        own => format!("Use the permission “{own}”"),
    }
}
