//! The consent page: who asks, where the answer goes, and what it may do.

use std::net::IpAddr;

use askama::Template;

use crate::{
    domain::{
        account::{Refusal, User},
        base::{Fault, limit::site_of},
        client::{Client, resource, resource::Resource, scope::Scopes},
        oauth::Destination,
        organization::Organization,
    },
    flows::login::Question,
    http::{
        pages::{Page, layout::frame::Frame},
        reply::Reply,
    },
    language::Permission,
};

#[derive(Template)]
#[template(path = "login/consent.html")]
struct ConsentPage<'a> {
    frame: Frame<'a>,
    client: &'a Client,
    user: &'a User,
    organization: Option<&'a Organization>,
    /// The names of the APIs that it would reach.
    resources: Vec<&'a str>,
    destination: &'a Destination,
    own_ip: Option<IpAddr>,
    permissions: Vec<Permission>,
    /// If the user has answered before.
    ticked: Option<Scopes>,
}

impl ConsentPage<'_> {
    fn is_ticked(&self, scope: &str) -> bool {
        scope == "openid" || self.ticked.as_ref().is_none_or(|ticked| ticked.has(scope))
    }

    fn origin_of(&self, ip: &str) -> String {
        let is_here = ip.parse().ok().map(site_of) == self.own_ip.map(site_of);
        let frame = &self.frame;
        let origin = match is_here {
            true => frame.say("consent-same-network"),
            false => frame.say("consent-other-network"),
        };
        origin.with("place", frame.site.app.places.describe(ip, frame)).into()
    }
}

impl Page {
    /// None if the form had no boxes.
    pub fn ticked(&self) -> Option<Scopes> {
        let form = self.typed.as_ref()?;
        form.get("ticks").map(|_| form.all("scope").collect())
    }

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
            organization: question.organization.as_ref(),
            resources: resources.map(Resource::name).collect(),
            destination: &request.return_to,
            own_ip: self.visit.caller.ip,
            ticked: self.ticked().or_else(|| question.attempt.ticked.clone()),
            permissions: self.words.permissions(&asked, &question.resources),
        };
        self.render(&page, refusal)
    }
}
