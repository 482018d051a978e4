import Product from "../../product";

export const metadata = { title: "Product" };
export const generateStaticParams = () => [{ id: "42" }];

export default async function Page({ params }) {
  return <Product id={(await params).id} />;
}
