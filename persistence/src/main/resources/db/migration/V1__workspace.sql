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
