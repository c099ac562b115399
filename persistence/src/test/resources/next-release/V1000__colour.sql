alter table scenario add column colour varchar default 'blue' not null;
