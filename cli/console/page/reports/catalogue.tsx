import type { ComponentChildren, JSX } from 'preact';
import { printable } from '../../../../core/values/index.js';
import type { CatalogueEntry, Category, ReportPage } from '../../../../functions/catalogue/report.js';
import { Badge, Empty, Heading, Section } from '../../../../web/parts/basics.js';
import { Table } from '../../../../web/parts/table.js';
import { moment } from '../../../../web/parts/words.js';
import { get, type Query, queryString } from '../api.js';
import { Filter, Filters, Pager } from '../list-controls.js';
import { Loaded } from '../loaded.js';
import { linkTo } from '../route.js';
import { useLoad } from '../use-load.js';

const REFRESH_MS = 5000;

function cellsOf({ id, category, code, title, sender, current, waiting }: CatalogueEntry): ComponentChildren[] {
  return [
    code,
    <span key="title">
      <a href={linkTo(`reports/${id}`)}>{printable(title)}</a>{' '}
      {waiting && <Badge state={current ? 'newer version held' : 'held'} />}
    </span>,
    category,
    printable(sender),
    moment((current ?? waiting)?.createdAt ?? ''),
  ];
}

function Categories({ chosen }: { chosen: string | undefined }): JSX.Element {
  const { data = [] } = useLoad(
    'categories',
    () => get<Category[]>(['categories']),
    () => REFRESH_MS,
  );
  return (
    <nav class="categories" aria-label="Categories">
      {[undefined, ...data.map(({ name }) => name)].map((category) => (
        <a
          key={category}
          href={linkTo('reports', { category })}
          aria-current={category === chosen ? 'true' : undefined}
        >
          {category ?? 'All categories'}
        </a>
      ))}
    </nav>
  );
}

export function Catalogue({ query }: { query: Query }): JSX.Element {
  const load = useLoad(
    queryString(query),
    () => get<ReportPage>(['reports'], query),
    () => REFRESH_MS,
  );
  return (
    <>
      <Heading title="Reports" />
      <div class="catalogue">
        <Categories chosen={query.category} />
        <Section title={query.category ?? 'All categories'}>
          <Filters path="reports" query={query}>
            <Filter label="Code" name="code" query={query} />
            <Filter label="Sender" name="sender" query={query} />
          </Filters>
          <Loaded load={load} what="the reports">
            {({ reports, next }) => (
              <>
                {reports.length > 0 ? (
                  <Table
                    label="Reports"
                    columns={['Code', 'Title', 'Category', 'Sender', 'Created']}
                    rows={reports.map(cellsOf)}
                  />
                ) : (
                  <Empty title="No reports here">
                    Each upload adds its own. A site adds others with "fedfile reports publish".
                  </Empty>
                )}
                <Pager path="reports" query={query} next={next} />
              </>
            )}
          </Loaded>
        </Section>
      </div>
    </>
  );
}
