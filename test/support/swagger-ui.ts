/** Presses "Execute" on an operation in Swagger UI, and gives the answer that the page shows. */
export async function execute(page, operationId) {
  const operation = page.locator(`#operations-default-${operationId}`)
  await operation.locator('.opblock-summary-control').click()
  await operation.getByRole('button', { name: 'Try it out' }).click()
  await operation.getByRole('button', { name: 'Execute' }).click()
  return operation.locator('.live-responses-table tbody').innerText()
}
