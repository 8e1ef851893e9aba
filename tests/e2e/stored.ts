import { textFile } from './workbench';

/** Every row of the database, by table, read past the product's own code. */
export const dump = (page) =>
  page
    .evaluate(async () => {
      const result = (request) =>
        new Promise((done, fail) => {
          request.onsuccess = () => done(request.result);
          request.onerror = () => fail(request.error);
        });
      const db = await result(indexedDB.open('penjing'));
      const names = [...db.objectStoreNames].filter((name) => name !== 'checkpoints');
      const transaction = db.transaction(names);
      const rows = await Promise.all(
        names.map((name) => result(transaction.objectStore(name).getAll())),
      );
      db.close();
      return JSON.stringify(Object.fromEntries(names.map((name, at) => [name, rows[at]])));
    })
    .then(JSON.parse);

/** A CoNLL-U file of so many small trees. */
export const treebank = (name, sentences) =>
  textFile(
    `${name}.conllu`,
    Array.from(
      { length: sentences },
      (_, at) =>
        `# sent_id = ${name}-${at}\n1\tPines\tpine\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tgrow\tgrow\tVERB\t_\t_\t0\troot\t_\t_\n\n`,
    ).join(''),
  );
