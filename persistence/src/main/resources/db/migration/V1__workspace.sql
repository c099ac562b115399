-- The same SQL runs on H2 and PostgreSQL. Times are milliseconds since 1970, UTC.

-- One row, locked by changes that must run one at a time.
create table workspace_lock (id integer primary key);
insert into workspace_lock values (1);

-- Repeats what lists need of the latest revision.
create table scenario (
    id          varchar primary key,
    revision    integer not null,
    name        varchar not null,
    sort_name   varchar not null,
    search_text varchar not null,
    headline    varchar not null,
    units       bigint  not null,
    classes     integer not null,
    changed_at  bigint  not null,
    changed_by  varchar not null,
    archived    boolean not null
);
create index scenario_by_change on scenario (archived, changed_at desc, id);
create index scenario_by_name on scenario (archived, sort_name, id);
create index scenario_by_units on scenario (archived, units desc, id);

create table revision (
    scenario_id varchar not null references scenario,
    number      integer not null,
    name        varchar not null,
    headline    varchar not null,
    author      varchar not null,
    note        varchar not null,
    saved_at    bigint  not null,
    document    varchar not null,
    primary key (scenario_id, number)
);

-- A null revision follows the latest. The token is kept so that a link can be copied again.
create table share_link (
    id          varchar primary key,
    token       varchar not null unique,
    scenario_id varchar not null references scenario,
    revision    integer,
    label       varchar not null,
    landing     varchar not null,
    created_by  varchar not null,
    created_at  bigint  not null,
    expires_at  bigint,
    revoked     boolean not null,
    foreign key (scenario_id, revision) references revision
);
create index share_link_by_scenario on share_link (scenario_id);

-- The password hash is null until the member accepts the invitation.
create table member (
    id            varchar primary key,
    name          varchar not null,
    folded_name   varchar not null unique,
    password_hash varchar,
    administrator boolean not null,
    disabled      boolean not null
);

-- One-time links. One without a member creates the first administrator.
create table invitation (
    token_hash varchar primary key,
    member_id  varchar references member,
    expires_at bigint not null
);

create table member_session (
    token_hash varchar primary key,
    member_id  varchar not null references member,
    expires_at bigint  not null
);

create table api_token (
    id         varchar primary key,
    token_hash varchar not null unique,
    member_id  varchar not null references member,
    label      varchar not null,
    created_at bigint  not null
);

-- The name is hashed, since people sometimes type their password in its place.
create table sign_in_attempt (
    name_hash    varchar not null,
    address      varchar not null,
    attempted_at bigint  not null
);
