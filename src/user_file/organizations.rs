//! Organizations and their members, as rows among an import's users: ours, Clerk's and Better Auth's.

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{
    Options, Place, Source, Unreadable,
    cells::{self, Cells},
    systems::organization_rows::Kind,
    values,
};
use crate::domain::{
    account::Name,
    base::{Metadata, OrganizationId, Timestamp, UserId, Visibility},
    organization::{
        ADMIN, MAX_OWNERS, MAX_ROLES_OF_MEMBER, MAX_SLUG_BYTES, MEMBER, Member, MemberRole, OWNER,
        Organization, Policy, includes_owner,
        mail_domain::{self, Joining, MailDomain},
        parse_slug,
    },
};

pub struct ImportedOrganization {
    pub place: Place,
    pub organization: Organization,
    pub members: Vec<ImportedMember>,
    pub extras: Extras,
    /// Clerk has no owners, so this admin becomes one.
    founder: Option<UserId>,
    has_owners: bool,
    /// The most members that a page of them has said there are.
    promised_members: usize,
    has_bad_row: bool,
}

pub struct ImportedMember {
    pub user: UserId,
    pub roles: Vec<String>,
    pub joined_at: Timestamp,
}

/// What only our own export has. Nothing here is ever renamed.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Extras {
    policy: Policy,
    disabled: bool,
    allowed: bool,
    pub domains: Vec<ExportedDomain>,
    pub bars: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct ExportedDomain {
    name: String,
    token: String,
    joining: Joining,
    verified: bool,
    /// By a DNS record, which is then looked for again.
    checked: bool,
}

#[derive(Default)]
pub struct Organizations {
    pub all: Vec<ImportedOrganization>,
    pub roles: BTreeMap<String, MemberRole>,
    pub problems: Vec<(Place, String)>,
    pub invitations: u64,
}

impl Organizations {
    pub fn is_empty(&self) -> bool {
        self.all.is_empty() && self.roles.is_empty() && self.problems.is_empty()
    }

    /// After a pass over the users, which finds the files that have such rows.
    pub fn read(source: &Source) -> Result<Self, Unreadable> {
        let (mut read, mut places, mut members) = (Self::default(), HashMap::new(), Vec::new());
        for row in source.organization_rows() {
            let (place, kind, record) = row?;
            let (row, options) = (Cells(&record), source.options);
            let outcome = match kind {
                Kind::Invitation => {
                    read.invitations += 1;
                    Ok(())
                }
                Kind::Role => MemberRole::parse(
                    &row.text("name").unwrap_or_default(),
                    row.texts("permissions"),
                )
                .map(|role| {
                    read.roles.insert(role.name.clone(), role);
                }),
                Kind::Organization => read.add(&mut places, place, row, options),
                Kind::Member => {
                    // Each of Clerk's memberships has its organization in it.
                    let within = row
                        .rows("organization")
                        .try_for_each(|own| read.add(&mut places, place, own, options));
                    let seat = within.and_then(|()| ids_in(row));
                    seat.map(|(organization, user)| {
                        let total =
                            row.get("total_count").and_then(Value::as_u64).unwrap_or(0) as usize;
                        let member = read
                            .member(&user, row, options)
                            .map_err(|cause| format!("user {user} in {organization}: {cause}"));
                        members.push((place, organization, total, member));
                    })
                }
            };
            read.problems.extend(outcome.err().map(|cause| (place, cause)));
        }
        let in_all_files = members.len();
        for (place, id, total, member) in members {
            match (places.get(&id).map(|at| at.and_then(|at| read.all.get_mut(at))), member) {
                (Some(Some(own)), Ok(member)) => {
                    own.members.push(member);
                    // Otherwise it is the count of a list of everyone's memberships, which is whole.
                    if total != in_all_files {
                        own.promised_members = own.promised_members.max(total);
                    }
                }
                (Some(Some(own)), Err(cause)) => {
                    own.has_bad_row = true;
                    read.problems.push((place, cause));
                }
                (Some(None), _) => {}
                (None, _) => {
                    read.problems.push((place, format!("no file has the organization {id:?}")))
                }
            }
        }
        let mut by_slug = HashMap::new();
        read.all.retain_mut(|one| {
            let Organization { id, slug, .. } = &one.organization;
            let outcome = match by_slug.insert(slug.clone(), id.clone()) {
                Some(other) => {
                    Err(format!("the organizations {other} and {id} both have the slug {slug}"))
                }
                None => one.settle_members(),
            };
            outcome.map_err(|cause| read.problems.push((one.place, cause))).is_ok()
        });
        Ok(read)
    }

    /// `places` has None for one that was refused, whose members then need no word.
    fn add(
        &mut self,
        places: &mut HashMap<String, Option<usize>>,
        place: Place,
        row: Cells,
        options: &Options,
    ) -> Result<(), String> {
        let id = values::id(&row.text("id").ok_or("the organization has no id")?)?.to_owned();
        if places.contains_key(&id) {
            return Ok(());
        }
        places.insert(id.clone(), None);
        if id.len() > MAX_SLUG_BYTES || !id.chars().all(|c| c.is_ascii_graphic()) {
            return Err(format!(
                "an organization's id is up to {MAX_SLUG_BYTES} ASCII characters without spaces"
            ));
        }
        let slug = parse_slug(&row.text("slug").unwrap_or_else(|| id.clone()))
            .map_err(|cause| format!("organization {id}: {cause}"))?;
        let name = row
            .text("name")
            .and_then(|name| Name::usable_part(&name))
            .unwrap_or_else(|| Name::from_stored(slug.clone()));
        let extras = row.get("anteroom").map(Extras::deserialize).transpose();
        let extras =
            extras.map_err(|_| "the organization's settings are damaged")?.unwrap_or_default();
        let is_valid = |domain: &ExportedDomain| {
            mail_domain::parse(&domain.name).is_ok_and(|name| name == domain.name)
        };
        if !extras.domains.iter().all(is_valid) {
            return Err(format!("{slug} has a domain that cannot be claimed"));
        }
        let metadata = |name, visibility| {
            let mut value = row.get(name).cloned().unwrap_or_default();
            cells::unfold(&mut value);
            Metadata::default().merged(&value, visibility)
        };
        // In Better Auth a firm's admins write its `metadata`, so no app should come to trust that.
        let private = if row.has("object") { "private_metadata" } else { "metadata" };
        let organization = Organization {
            policy: extras.policy,
            disabled: extras.disabled,
            is_allowed: extras.allowed,
            metadata: metadata("public_metadata", Visibility::Apps)?,
            private_metadata: metadata(private, Visibility::AdminApi)?,
            ..Organization::new(OrganizationId(id.clone()), slug, name, time_of(row, options)?)
        };
        places.insert(id, Some(self.all.len()));
        let (founder, has_owners) =
            (row.text("created_by").map(UserId), row.has("anteroom") || !row.has("object"));
        self.all.push(ImportedOrganization {
            place,
            organization,
            members: Vec::new(),
            extras,
            founder,
            has_owners,
            promised_members: 0,
            has_bad_row: false,
        });
        Ok(())
    }

    fn member(
        &mut self,
        user: &UserId,
        row: Cells,
        options: &Options,
    ) -> Result<ImportedMember, String> {
        let permissions = Vec::from_iter(
            row.texts("permissions").into_iter().filter(|one| !one.starts_with("org:sys_")),
        );
        let mut roles = Vec::new();
        for name in row.texts("role").iter().flat_map(|list| list.split(',')).map(str::trim) {
            let name = match name {
                "basic_member" => MEMBER,
                _ if row.has("public_user_data") => name.trim_start_matches("org:"),
                _ => name,
            };
            let role = MemberRole::parse(name, permissions.clone())
                .map_err(|cause| format!("{cause}, and this one is {:.50}", format!("{name:?}")))?;
            roles.push(role.name.clone());
            self.roles.entry(role.name.clone()).or_insert(role);
        }
        roles.sort_unstable();
        roles.dedup();
        if !(1..=MAX_ROLES_OF_MEMBER).contains(&roles.len()) {
            return Err(format!("a member has 1 to {MAX_ROLES_OF_MEMBER} roles"));
        }
        Ok(ImportedMember { user: user.clone(), roles, joined_at: time_of(row, options)? })
    }
}

/// A membership's organization and user.
fn ids_in(row: Cells) -> Result<(String, UserId), String> {
    let id = |paths| {
        let text = row
            .first_text(paths)
            .ok_or("the membership does not name its user and its organization")?;
        values::id(&text).map(str::to_owned)
    };
    Ok((
        id(&["organization_id", "organization.id"])?,
        UserId(id(&["user_id", "public_user_data.user_id"])?),
    ))
}

fn time_of(row: Cells, options: &Options) -> Result<Timestamp, String> {
    row.get("created_at").map_or(Ok(options.now), |value| values::time(value, options))
}

impl ImportedOrganization {
    fn settle_members(&mut self) -> Result<(), String> {
        let slug = &self.organization.slug;
        self.members.sort_by(|one, other| one.user.0.cmp(&other.user.0));
        self.members.dedup_by(|one, other| one.user == other.user && one.roles == other.roles);
        if self.has_bad_row {
            return Err(format!("{slug} stays out until each row of its members is right"));
        }
        if let (found, promised) = (self.members.len(), self.promised_members)
            && found < promised
        {
            return Err(format!(
                "the files have {found} of the {promised} members of {slug}. Name every page of them"
            ));
        }
        if let Some([twice, _]) =
            self.members.array_windows().find(|[one, other]| one.user == other.user)
        {
            return Err(format!(
                "the user {} is in {slug} twice, with different roles",
                twice.user
            ));
        }
        if !self.has_owners && !self.members.iter().any(|member| includes_owner(&member.roles)) {
            let admins = self
                .members
                .iter_mut()
                .filter(|member| member.roles.iter().any(|role| role == ADMIN));
            if let Some(first) = admins
                .min_by_key(|admin| (self.founder.as_ref() != Some(&admin.user), admin.joined_at))
            {
                first.roles.push(OWNER.to_owned());
            }
        }
        match self.members.iter().filter(|member| includes_owner(&member.roles)).count() {
            0 if self.members.is_empty() => {
                Err(format!("{slug} has no members. Is their file named too?"))
            }
            0 => Err(format!(
                "{slug} has nobody to own it. Give a member that role, or admin if it is Clerk's"
            )),
            1..=MAX_OWNERS => Ok(()),
            _ => Err(format!("{slug} has more than {MAX_OWNERS} owners")),
        }
    }
}

impl ExportedDomain {
    pub fn within(&self, organization: &OrganizationId, now: Timestamp) -> MailDomain {
        MailDomain {
            organization_id: organization.clone(),
            name: self.name.clone(),
            token: self.token.clone(),
            verified_at: self.verified.then_some(now),
            joining: self.joining,
            changed_by: None,
            changed_at: now,
            check_at: self.checked.then_some(now),
            misses: 0,
        }
    }
}

pub fn role_line(MemberRole { name, permissions }: &MemberRole) -> Value {
    json!({ "object": "organization_role", "name": name, "permissions": permissions })
}

pub fn organization_line(
    organization: &Organization,
    domains: Vec<MailDomain>,
    bars: Vec<String>,
) -> Value {
    let Organization {
        id,
        slug,
        name,
        policy,
        disabled,
        is_allowed,
        metadata,
        private_metadata,
        created_at,
    } = organization;
    let exported =
        |MailDomain { name, token, joining, verified_at, check_at, .. }| ExportedDomain {
            name,
            token,
            joining,
            verified: verified_at.is_some(),
            checked: check_at.is_some(),
        };
    let domains = domains.into_iter().map(exported).collect();
    json!({
        "object": "organization", "id": id, "slug": slug, "name": name, "created_at": created_at.utc(),
        "public_metadata": metadata, "private_metadata": private_metadata,
        "anteroom": Extras { policy: *policy, disabled: *disabled, allowed: *is_allowed, domains, bars },
    })
}

pub fn member_line(organization: &OrganizationId, member: &Member) -> Value {
    json!({
        "object": "organization_membership", "organization_id": organization, "user_id": member.user_id,
        "role": member.roles, "created_at": member.joined_at.utc(),
    })
}
